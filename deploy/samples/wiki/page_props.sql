-- An invented wiki, from newsmill's samples.
-- Host: localhost    Database: valleywiki

CREATE TABLE `page_props` (
  `pp_page` int unsigned,
  `pp_propname` varbinary(60),
  `pp_value` blob
);

INSERT INTO `page_props` VALUES
(46,'disambiguation',''),
(47,'disambiguation','');

-- Dump completed on 2023-09-01 00:00:00

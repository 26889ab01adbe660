-- An invented wiki, from newsmill's samples.
-- Host: localhost    Database: valleywiki

CREATE TABLE `redirect` (
  `rd_from` int unsigned,
  `rd_namespace` int,
  `rd_title` varbinary(255),
  `rd_interwiki` varbinary(32)
);

INSERT INTO `redirect` VALUES
(48,0,'Artificial_intelligence',''),
(49,0,'COVID-19',''),
(50,0,'River_Ell',''),
(51,0,'Marrowby_Rovers','');

-- Dump completed on 2023-09-01 00:00:00

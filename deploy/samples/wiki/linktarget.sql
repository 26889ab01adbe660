-- An invented wiki, from newsmill's samples.
-- Host: localhost    Database: valleywiki

CREATE TABLE `linktarget` (
  `lt_id` bigint unsigned,
  `lt_namespace` int,
  `lt_title` varbinary(255)
);

INSERT INTO `linktarget` VALUES
(100,0,'Alma_Tessaly'),
(101,0,'Artificial_intelligence'),
(102,0,'COVID-19'),
(103,0,'Corwin_Blaythe'),
(104,0,'Dario_Pemberly'),
(105,0,'Dredging_scandal'),
(106,0,'Edda_Norrick'),
(107,0,'Ell_Valley'),
(108,0,'Ell_Water_Board'),
(109,0,'Glimmer_(chatbot)'),
(110,0,'Great_Flood_of_1931'),
(111,0,'Hallow_Moor'),
(112,0,'Hallow_Reservoir'),
(113,0,'Harbour_Authority_(Kestrel_Isles)'),
(114,0,'Harbour_Authority_(Port_Sellin)'),
(115,0,'Helka_Dunmore'),
(116,0,'Juno_Farrant'),
(117,0,'Kestrel_Ferry'),
(118,0,'Kestrel_Isles'),
(119,0,'Language_model'),
(120,0,'Lanternfish_Labs'),
(121,0,'Marrowby'),
(122,0,'Marrowby_Council'),
(123,0,'Marrowby_General_Hospital'),
(124,0,'Marrowby_High_School'),
(125,0,'Marrowby_Library'),
(126,0,'Marrowby_Rovers'),
(127,0,'Marrowby_School_of_Nursing'),
(128,0,'Norrick_Marine'),
(129,0,'Old_Customs_Shed'),
(130,0,'Port_Sellin'),
(131,0,'Regional_Fraud_Office'),
(132,0,'River_Ell'),
(133,0,'Sellin_Athletic'),
(134,0,'Sellin_Health_Agency'),
(135,0,'Sellin_Sound'),
(136,0,'Sunniva_Okereke'),
(137,0,'Tarn_Bridge'),
(138,0,'Tarn_Bridge_United'),
(139,0,'Tarn_Embankment'),
(140,0,'University_of_Marrowby'),
(141,0,'Valley_Cup'),
(142,0,'Valley_League'),
(143,0,'Valley_Vaccination_Drive'),
(144,0,'Weavers_Park');

-- Dump completed on 2023-09-01 00:00:00

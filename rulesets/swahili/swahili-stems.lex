; Common Swahili words, model-labelled. A verb's spelling says all that the rules need.

((ambia amka anza chagua cheka cheza chukua eleza enda endelea fanya fika fuata fundisha funga
  fungua hitaji imba ingia isha ishi ita jenga jifunza jua kaa kata kimbia leta lia ngojea ogopa ona
  penda andika fikiri jibu nunua rudi sema sikia ondoka pata piga pika pita pokea pumzika safiri
  saidia samehe simama soma subiri taka toa toka tuma tumia uliza uza weka weza)
  (V))

; Of one syllable: ninakula, nitakuja
((fa ja la nywa pa wa) (V))

; Nouns, by the prefix of their plural
((mtu mtoto mgeni mke mzee mwalimu mwanafunzi) (N (PLURAL WA)))
((mti mji mkono mlango mto) (N (PLURAL MI)))
((kitabu kiti kitu kijiji kisu) (N (PLURAL VI)))
((chakula chumba chuo) (N (PLURAL VY)))
((gari neno duka jina tunda) (N (PLURAL MA)))

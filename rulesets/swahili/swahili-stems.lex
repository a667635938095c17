; Common Swahili verbs, model-labelled. Their spelling says all that the rules need.

((ambia amka anza chagua cheka cheza chukua eleza enda endelea fanya fika fuata fundisha funga
  fungua hitaji imba ingia isha ishi ita jenga jifunza jua kaa kata kimbia leta lia ngojea ogopa ona
  penda andika fikiri jibu nunua rudi sema sikia ondoka pata piga pika pita pokea pumzika safiri
  saidia samehe simama soma subiri taka toa toka tuma tumia uliza uza weka weza)
  (V))

; Of one syllable: ninakula, nitakuja
((fa ja la nywa pa wa) (V))

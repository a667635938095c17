; Turkish stems and marks that the rules of release 1.2 do not share, model-labelled.

; Nouns of place serve as postpositions, so they mostly have a possessor: masanın üstüne
((alt ara arka art çevre dış etraf iç karşı orta ön peş üst yan) (N $AMEND (PLACE PLUS)))
; These are nouns only with a possessor or a plural: üzerinde, üzerime; gibisi, gibime, gibiler
(üzer (N (PLACE PLUS) (POSSESSED PLUS) ($COUNT 511)))
(gibi (N (POSSESSED PLUS)))

; These take -ki as other words of time do: akşamki, sabahki
((akşam gece sabah zaman) (N $AMEND (TIME PLUS)))

; Of pronouns, only these take -siz and -li
((bensiz bizsiz onsuz sensiz sizsiz) (ADV ($COUNT 7)))
(nereli (ADJ))

; The one verb that also serves as an auxiliary: gelmiş oldu
(ol (V $AMEND (AUXILIARY PLUS)))

; Abbreviations whose k is read both ways: SGK'ye, SGK'ya
((SGK SSK YSK) (N (PROPER PLUS) (SPELT PLUS)))

; Hal is seldom "market hall", and mostly hâl "state" with its circumflex left out
(hal (N (HARMONY FRONT) (SPELLING PLAIN) ($ALSO hâl) ($COST -8)))

; The closed classes of Turkish, model-labelled. The marks are explained in the rule files.

; ---- Pronouns ----
(ben (PRON (PERSONAL FIRST) (NUM SG) ($COUNT 3000)))
(sen (PRON (PERSONAL SECOND) (NUM SG) ($COUNT 3000)))
(biz (PRON (PERSONAL FIRST) (NUM PL) ($COUNT 3000)))
(siz (PRON (PERSONAL SECOND) (NUM PL) ($COUNT 3000)))
(bizler (PRON (PERSONAL FIRST) (NUM PL)))
(sizler (PRON (PERSONAL SECOND) (NUM PL)))
(bana (PRON ($OF ben (DAT))))
(sana (PRON ($OF sen (DAT))))
(benim (PRON ($OF ben (GEN))))
(bizim (PRON ($OF biz (GEN))))
; -le follows the genitive: benimle, beside the spoken benle
(benimle (PRON ($OF ben (INS))))
(seninle (PRON ($OF sen (INS))))
(bizimle (PRON ($OF biz (INS))))
(sizinle (PRON ($OF siz (INS))))
(benle (PRON ($ALSO ben (INS)) ($COST 1)))
(senle (PRON ($ALSO sen (INS)) ($COST 1)))

; These three have an n before every suffix of a noun
((o bu şu) (PRON (PERSONAL THIRD) ($COUNT 9000)) (DET ($COUNT 9000)))
(onu (PRON ($OF o (ACC))))
(ona (PRON ($OF o (DAT))))
(onda (PRON ($OF o (LOC))))
(ondan (PRON ($OF o (ABL))))
(onun (PRON ($OF o (GEN))))
(onunla (PRON ($OF o (INS))))
(onca (PRON ($OF o (EQU))))
(onlar (PRON ($OF o (PL))))
(bunu (PRON ($OF bu (ACC))))
(buna (PRON ($OF bu (DAT))))
(bunda (PRON ($OF bu (LOC))))
(bundan (PRON ($OF bu (ABL))))
(bunun (PRON ($OF bu (GEN))))
(bununla (PRON ($OF bu (INS))))
(bunca (PRON ($OF bu (EQU))))
(bunlar (PRON ($OF bu (PL))))
(şunu (PRON ($OF şu (ACC))))
(şuna (PRON ($OF şu (DAT))))
(şunda (PRON ($OF şu (LOC))))
(şundan (PRON ($OF şu (ABL))))
(şunun (PRON ($OF şu (GEN))))
(şununla (PRON ($OF şu (INS))))
(şunca (PRON ($OF şu (EQU))))
(şunlar (PRON ($OF şu (PL))))

((kim ne nere hangi herkes kimse bura şura ora hep öbür) (PRON ($COUNT 1000)))
(neyin (PRON ($OF ne (GEN))))
((hepsi hiçbiri herbiri çoğu birçoğu birkaçı tümü diğeri öbürü öteki beriki)
  (PRON (COMPOUND PLUS) ($COUNT 1000)))
; These may have a second possessor: kendisine, kimisi, birisi, kendilerini
((kendi biri kimi birbiri) (PRON (COMPOUND PLUS) ($COUNT 1000))
  (PRON (POSSESSED PLUS) ($COUNT 1000)))

; ---- The question particle, "not" and the copula as a word ----
((mi değil) (AUX ($COUNT 3000)))
((mı mu mü) (AUX ($ALSO mi) ($COUNT 3000)))
(idi (AUX (COPULA PAST) ($OF i) ($COUNT 1000)))
(imiş (AUX (COPULA EVIDENTIAL) ($OF i) ($COUNT 1000)))
(ise (AUX (COPULA CONDITIONAL) ($OF i) ($COUNT 1000)))
(iken (AUX (COPULA WHILE) ($OF i) ($COUNT 1000)))

; ---- Words with no suffixes, but for a predicate's: gibiydi ----
((bir her bazı birçok birkaç birtakım hiçbir kimi çoğu tüm bütün hangi) (DET ($COUNT 3000)))
((ait beri boyunca dair değin dek diye dolayı gibi göre için ile ilişkin itibaren kadar karşın
  nazaran ötürü rağmen uyarınca üzere yönelik)
  (ADP ($COUNT 3000)))
((ve veya veyahut ya yahut ama fakat ancak lakin hem ne ile çünkü zira oysa oysaki halbuki hâlbuki
  yani yoksa ister gerekse)
  (CCONJ ($COUNT 3000)))
((hatta hattâ) (CCONJ ($COUNT 3000)))
((ki eğer şayet madem mademki meğer meğerse sanki) (SCONJ ($COUNT 3000)))
((de da bile dahi) (PART ($COUNT 9000)))

; ---- Abbreviations ----
((km kg cm mm gr lt dk sn) (N (PROPER PLUS) (SPELT PLUS) (UNIT PLUS)))
((AB ABD BM CHP MHP TBMM TL TRT TV) (N (PROPER PLUS) (SPELT PLUS)))
((vb vs) (ADV))

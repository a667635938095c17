; Common and irregular Turkish nouns, model-labelled. The marks are explained in the rule files.

((adam aile akşam amca anne araba arkadaş asker at ateş ay ayak ağaç baba bahçe balık bardak baş
  bebek bilgi bina cadde cevap dağ dede defter deniz ders dil doktor dost duvar dünya ekmek el ev
  eş gazete gece gemi göl göz gün güneş hafta hasta hava hayat hayvan ilik insan iş kadın kafa kalem
  kapı kardeş kedi kelime kitap kişi kol konu kuş köpek köy kız masa mektup meyve okul orman
  para pencere sabah saç ses sokak soru sınıf söz taş top toprak tuz uçak yemek yer yol yüz yıl
  yıldız zaman çay çiçek çocuk öğretmen ülke ütü ılık ışık şarkı şey)
  (N))

; saati, rolü, harfi
((saat hal harf rol gol alkol kontrol petrol sembol dikkat hayal ihtimal kabul) (N (HARMONY FRONT)))
((kalp harp) (N (HARMONY FRONT) (SOFT PLUS)))

; tadı, dibi, rengi, göğü, kâğıdı
((tat dip kap cep uç güç taç yurt kurt dert renk gök kâğıt kanat umut armut kilit geçit öğüt)
  (N (SOFT PLUS)))
; hukuku, ahlakı
((hukuk ahlak merak ittifak) (N (SOFT MINUS)))

; oğlu, burnu, şehri; vakti has a front vowel after the back one that is left
((oğul burun ağız alın boyun karın göğüs gönül beyin şehir isim resim fikir nehir akıl ömür izin)
  (N (DROP PLUS)))
(vakit (N (DROP PLUS) (HARMONY FRONT)))

((buzdolabı hanımeli) (N (COMPOUND PLUS) (SOFT MINUS)))
(("yemek odası" "ders kitabı") (N (COMPOUND PLUS) (SOFT MINUS)))
((Ankara İstanbul İzmir Türkiye Avrupa Ahmet Ayşe Irak) (N (PROPER PLUS) (SOFT MINUS)))

; su takes y where other nouns take n, s or nothing
(su (N))
(suyun (N ($OF su (GEN))) (N ($OF su (P2SG))))
(suyum (N ($OF su (P1SG))))
(suyu (N ($OF su (P3SG))))
(suyumuz (N ($OF su (P1PL))))
(suyunuz (N ($OF su (P2PL))))

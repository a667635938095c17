(cat (N (NUM SG)))
(dog (N (NUM SG))
(ox (N (NUM)))
[AN]
((A) (B))

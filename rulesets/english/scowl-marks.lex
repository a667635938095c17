; Marks (see english.morph) and rare irregular forms, from WordNet's exception lists and what is
; attested in SCOWL, copyright 2000-2011 Kevin Atkinson and others; see NOTICE.md. Do not edit:
; tools/english_lexicons.py writes this file.

((better bigger earlier elder farther fewer finer fitter further greater healthier higher larger
  later littler liver older smaller worse younger)
  (ADJ $AMEND (DEGREE CMP) (USAGE RARE)))
((best earliest eldest farthest fewest furthest greatest latest lowest worst) (ADJ $AMEND (DEGREE SUP) (USAGE RARE)))
((cruel tranquil) (ADJ $AMEND (DOUBLE BOTH)))
((awful careful cheerful joyful painful restful spiteful squat woeful) (ADJ $AMEND (DOUBLE PLUS)))
((ASAT Aberdonian Abkhaz Abkhazian Abnaki Aboriginal Achaean Acheronian Acherontic Adonic Aegean
  Aeolian Aeschylean Afghan Afghani Afghanistani African Afrikaans Afrikaner Alaskan Albanian
  Albigensian Aleutian Alexandrian Algerian Algonkian Algonquian Algonquin Allied Alpine Alsatian
  Altaic Ambrosian American Amerind Amerindic Amharic Andalusian Andean Andorran Anglican
  Anglophilic Anglophobic Angolan Anguillan Antarctic Antiguan Apocryphal Appalachian Arabian Arabic
  Aramaean Aramaic Aramean Arawakan Arctic Argentine Argentinian Argive Aristotelean Aristotelian
  Aristotelic Armenian Arminian Arthurian Aryan Asian Asiatic Assamese Athenian Atlantic Attic
  Audenesque Augean Augustan Australasian Australian Austrian Austronesian Avestan Azerbaijani
  Babylonian Bahai Bahamian Bahraini Baltic Balzacian Bangladeshi Bantoid Bantu Baptistic Barbadian
  Baroque Bavarian Bayesian Beethovenian Belarusian Belgian Benedictine Bengali Beninese Bermudan
  Bhutanese Biedermeier Bismarckian Blessed Boeotian Bogartian Bohemian Bolivian Bolshevik
  Bolshevist Bolshevistic Boolean Bosnian Botswanan Brazilian Britannic British Briton
  Brobdingnagian Brummagem Bruneian Buddhist Buddhistic Bulgarian Burmese Burundi Burundian
  Byzantine Caesarean Caesarian Calcuttan Californian Calvinist Calvinistic Calvinistical Cambodian
  Cambrian Cameroonian Canadian Capetian Cappadocian Carmelite Carolean Caroline Carolingian
  Cartesian Carthaginian Carthusian Catalan Catholic Caucasian Caucasic Caucasoid Celtic Cenozoic
  Ceylonese Chadian Chaldaean Chaldean Chaldee Chasidic Chassidic Chechen Chian Chilean Chinese
  Chippendale Christian Christological Churchillian Cimmerian Cockney Coleridgean Coleridgian
  Colombian Columbian Confederate Confucian Congolese Congregational Congregationalist Continental
  Copernican Coptic Cornish Corsican Creole Cretaceous Croatian Cromwellian Cuban Cyprian Cypriot
  Cypriote Cyrillic Czech Czechoslovakian Dalmatian Danish Dantean Dantesque Darwinian Delphian
  Delphic Democratic Demosthenic Demotic Deweyan Dickensian Dionysian Dipylon Djiboutian Dominican
  Donatist Donnean Donnian Dorian Dostoevskian Dostoyevskian Draconian Dutch Ebionite Ecuadorian
  Edwardian Egyptian Einsteinian Elizabethan English Ephesian Epicurean Episcopal Episcopalian
  Erasmian Eritrean Essene Estonian Ethiopian Eucharistic Eurafrican Eurasian Eurasiatic Eurocentric
  European Europocentric Fabian Fahrenheit Falstaffian Faustian Federal Fijian Filipino Finnish
  Flemish Florentine Formosan Franciscan Frankish French Freudian Frisian Frostian GI GU Gabonese
  Gaelic Galilaean Galilean Gallic Gallican Galwegian Gambian Gandhian Gauguinesque Gaussian Genoese
  Genovese Georgian German Germanic Ghanaian Ghanese Ghanian Gibraltarian Gilbertian Glaswegian
  Gnostic Goethean Goethian Gordian Gothic Graecophile Graecophilic Grecian Greek Gregorian
  Grenadian Guatemalan Guinean Guyanese Hadean Haitian Handelian Hanoverian Hasidic Hassidic
  Hawaiian Hebraic Hebraical Hebrew Hebridean Hegelian Hellenic Hellenistic Hellenistical
  Hemingwayesque Hertzian Hesperian Himalayan Hindi Hindoo Hindu Hindustani Hippocratic Hispanic
  Hispaniolan Hitlerian Hittite Hmong Hollywood Homeric Honduran Hugoesque Hungarian Huxleian
  Huxleyan Iberian Ibsenian Icelandic Incan Indian Indonesian Ionian Ionic Iraki Iranian Iraqi Irish
  Islamic Ismaili Israeli Italian Italic Jacksonian Jacobean Jacobinic Jacobinical Jain Jainist
  Jamaican Jamesian Japanese Javan Javanese Jeffersonian Jesuit Jesuitic Jesuitical Jewish Jordanian
  Jovian Judaic Judaical Julian Jungian Junoesque Jurassic Kafkaesque Kampuchean Kantian Kashmiri
  Katari Kazakhstani Kechuan Kenyan Keynesian Kiplingesque Kokka Koranic Korean Kurdish Kuwaiti
  Kyrgyzstani Lamarckian Lancastrian Lao Laotian Laputan Latin Latino Latvian Lebanese Leibnitzian
  Leibnizian Leonardesque Levantine Levitical Liberian Libyan Liechtensteiner Lilliputian
  Lincolnesque Lincolnian Linnaean Linnean Lithuanian Liverpudlian Lusitanian Lutheran Luxembourgian
  Luxemburger Macedonian Machiavellian Madagascan Magyar Malawian Malay Malayan Malaysian Malian
  Maltese Malthusian Manchurian Mancunian Mandaean Mandean Manichaean Manichean Manichee Manx Maoist
  Marian Markovian Maroc Martian Marxist Masonic Masoretic Mauritanian Mauritian Mediterranean
  Melanesian Mendelian Mercurial Merovingian Mesoamerican Mesozoic Methodist Mexican
  Michelangelesque Milanese Minoan Mishnaic Modern Mohammedan Moldovan Monacan Monegasque Mongol
  Mongolian Mongoloid Monophysite Monophysitic Montserratian Moorish Moravian Moresque Mormon
  Moroccan Mosaic Moslem Mozambican Mozartean Mozartian Muhammadan Muscovite Muslim Mycenaean
  Namibian Napoleonic Nauruan Nazarene Nazi Neandertal Neanderthal Neanderthalian Neapolitan
  Nepalese Nepali Nestorian New Newtonian Nicaean Nicaraguan Nicene Nigerian Nigerien Nilotic
  Nipponese Noachian Nordic Norman Norse Norwegian Numidian Old Olympian Olympic Omani Orphic
  Orthodox Orwellian Ottoman Oxonian Pacific Pakistani Paleozoic Palestinian Palladian Panamanian
  Panhellenic Papuan Paraguayan Parisian Parthian Pasteurian Pauline Pavlovian Peloponnesian Persian
  Peruvian Pharaonic Philippine Philistine Phoenician Piagetian Platonic Platonistic Plutonian
  Polish Polynesian Portuguese Praetorian Prakritic Pretorian Procrustean Protestant Proustian
  Prussian Ptolemaic Punic Puranic Pythagorean Qatari Quebecois Quechuan Rabelaisian Rastafarian
  Reformed Rembrandtesque Rhenish Rhodesian Riemannian Roman Romance Romani Romanian Romanic
  Romanist Romansh Romany Rooseveltian Rosicrucian Roumanian Rousseauan Ruandan Rumanian Rumansh
  Ruritanian Russian Rwandan Sabahan Sabbatarian Sabine Sadducean Saharan Salvadoran Salvadorean
  Samoan Sapphic Sarawakian Sardinian Satanic Saudi Saxon Scandinavian Scotch Scots Scottish
  Scythian Seljuk Semite Semitic Senecan Senegalese Serbian Seychellois Shakespearean Shakespearian
  Shavian Shinto Shintoist Shintoistic Shona Shuha Siamese Siberian Sicilian Sikh Singaporean
  Singhalese Sinhala Sinhalese Sinitic Siouan Sisyphean Skinnerian Slav Slavic Slavonic Slovakian
  Slovenian Socratic Solomonic Somali Somalian Sotho Soviet Spanish Spartan Stalinist Stoic
  Stravinskian Stravinskyan Stygian Sudanese Sufi Sumatran Sumerian Swazi Swedish Swiss Syrian
  Tahitian Tai Taiwanese Tajikistani Tamil Tantric Tantrik Tanzanian Taoist Tartarean Tasmanian
  Teutonic Texan Thai Theban Thoreauvian Thracian Tibetan Timorese Tobagonian Togolese Tongan
  Triassic Trinidadian Trojan Tudor Tunisian Turkic Turkish Turkmen Tuscan Tyrolean Tyrolese Ugandan
  Ukrainian Uniate Union Unitarian Uruguayan Utopian Uzbekistani Vedic Venetian Venezuelan Victorian
  Viennese Vietnamese Voltarean Voltarian WYSIWYG Wagnerian Washingtonian Welsh Wesleyan Wiccan
  Wilsonian Wittgensteinian Wordsworthian Yankee Yeatsian Yemeni Yugoslav Yugoslavian Yuman Zairean
  Zairese Zambian Zapotec Zimbabwean Zionist Zolaesque Zoroastrian abactinal abandoned abashed
  abasic abatable abatic abaxial abbatial abbreviated abdicable abdominal abducent abecedarian
  aberrant aberrational abeyant abhorrent abient abiogenetic abject abjuratory ablated ablative
  ablaze abloom ablutionary abnormal abolishable abolitionary abomasal abominable aboral aboriginal
  abortifacient abortive aboulic about above aboveboard aboveground abranchial abranchiate abrasive
  abreast abridged abroach abroad abscessed absent absentminded absolutist absolutistic absolved
  absolvitory absorbable absorbed absorbefacient absorbent absorptive abstinent abstract abstracted
  abstractionist abstractive abstruse abulic abundant abused abusive abuzz abysmal abyssal academic
  acanthoid acanthotic acapnial acapnic acapnotic acatalectic acaudal acaudate acaulescent
  accelerando accelerated accelerative acceleratory accented accentual acceptable acceptant accepted
  acceptive accessary accessible accessional accessorial accessory accidental accipitrine
  accommodational accommodative accompanied accomplishable accomplished accordant accountable
  accoutered accoutred accredited accretionary accretive accrued acculturational acculturative
  accumbent accumulated accumulative accurate accursed accurst accusative accusatorial accusatory
  accusive accustomed ace acellular acentric acerate acerbic acerose acervate acetabular acetic
  acetonic acetose acetylenic acetylic achenial achievable achlorhydric achondritic achondroplastic
  achromatic achromatinic achromic acicular aciculate acid acidic acidimetric acidophilic acidotic
  acidulent aciduric acinar acinic acinose acknowledgeable acknowledged acned acneiform acold
  acoustic acquainted acquiescent acquirable acquired acquisitive acquitted acrobatic acrocentric
  acrogenic acromegalic acronymic acropetal acrophobic acroscopic actable actinal actinic actinoid
  actinometric actinomorphic actinomycetal actinomycotic actionable activated active activist
  activistic actual actuarial actuated acuate aculeate aculeated acuminate acyclic adagio adamant
  adamantine adaptable adaptational adaptative adapted adaptive adaxial addable addible addicted
  addictive additional additive addlebrained addled addlepated addressable addressed adducent
  adductive adenoid adenoidal adept adequate adherent adhesive adiabatic adient adipose adjacent
  adjectival adjective adjudicative adjudicatory adjunct adjunctive adjuratory adjustable adjusted
  adjustive adjuvant administrable administrative admirable admired admissible admissive admittable
  admittible admonitory adnate adnexal adolescent adoptable adopted adoptive adorable adored adorned
  adpressed adrenal adrenergic adrenocorticotrophic adrenocorticotropic adrift adroit adscript
  adscripted adsorbable adsorbate adsorbent adsorptive adulatory adult adulterant adulterate
  adulterated adulterine adumbrative adust advance advanced advective adventitial adventive
  adventuresome adventuristic adverbial adversarial adversative advertent advertised advisable
  advised advisory adynamic aecial aeolotropic aeonian aerated aerial aeriform aerobic aerobiotic
  aerodynamic aerolitic aeromechanic aeronautic aerophilatelic aerophilic aerosolised aerosolized
  aery aesculapian aesthetic aestival aetiologic afeard afeared afebrile affable affected
  affectional affectionate affective afferent affiliated affinal affine affined affirmable
  affirmative affirmatory affixal affixed affixial afflicted afflictive affluent affordable afire
  aflame aflare aflicker afloat aflutter afoot aforementioned aforesaid aforethought afoul afraid
  aft after aftermost aftershafted agamic agamogenetic agape agaze aged agelong agential agglomerate
  agglomerated agglomerative agglutinate agglutinative aggravated aggregate aggregated aggregative
  aggressive aghast agile agitated agitative agleam aglitter aglow agnate agnatic agnostic ago agog
  agonadal agonal agone agonised agonistic agonized agoraphobic agranulocytic agraphic agrarian
  agreeable agreed agrestic agricultural agrobiologic agrologic agronomic aground agrypnotic ahead
  ahorse ahorseback ahoy aided ain airborne aired airheaded airlike airsick airtight airworthy ajar
  akimbo akin alabaster alabastrine alar alarmed alary alate alated albescent albinal albinic
  albinistic albinotic albitic albuminuric alcalescent alchemic alchemistic alcoholic aldehydic
  aldermanic aldermanly aleatory alert aleuronic alexic alfresco algal algebraic algid algoid
  algolagnic algometric algophobic algorithmic alien alienable alienated aliform alight aligned
  alike alimental alimentary alimentative aliphatic aliquot alive alkahestic alkalescent alkalic
  alkaline alkaloidal alkalotic alkylic all allantoic allantoid allargando alleged allegiant
  allegoric allegretto allegro allelic allelomorphic allergenic allergic alleviated alleviative
  alleviatory allied alligatored alliterative allocable allocatable allochronic allogeneic
  allographic allometric allomorphic allopathic allopatric allophonic allotropic allotted allover
  allowable alloyed allusive alluvial allylic almighty alone aloof alopecic alpestrine alpha
  alphabetic alphabetised alphabetized alphameric alphanumeric alpine alright alterable alterative
  altered alternate alternative altissimo altitudinal alto altricial altruistic alular alveolar
  alveolate alvine amalgamate amalgamated amalgamative amaranthine amateur amative amatory amaurotic
  amazed ambassadorial amber ambient ambivalent ambiversive amblyopic ambrosial ambrosian ambulacral
  ambulant ambulatory ameban amebic ameboid ameliorative amelioratory amenable amendable amendatory
  amended amenorrheal amenorrheic amenorrhoeal amenorrhoeic amerciable ametabolic amethyst
  amethystine ametropic amiable amicable amidship aminic amino amiss amitotic ammino ammoniac
  ammoniacal ammoniated ammonitic amnesiac amnesic amnestic amnic amnionic amniotic amoeban amoebic
  amoeboid amok amoral amoristic amort amortisable amortizable amphibian amphibiotic amphiprostylar
  amphiprostyle amphiprotic amphistylar amphitheatric amphoric amphoteric ampullar ampullary amuck
  amused amusive amygdaliform amygdaline amygdaloid amygdaloidal amyloid amyloidal amylolytic
  anabatic anabiotic anabolic anachronic anachronistic anaclinal anaclitic anacoluthic anaemic
  anaerobic anaerobiotic anaesthetic anaglyphic anaglyptic anagogic anagrammatic anal analeptic
  analgesic analgetic analog analogue analphabetic analysable analytic analyzable analyzed
  anamnestic anamorphic anapaestic anapestic anaphasic anaphoric anaphrodisiac anaphylactic
  anaplastic anarchic anarchistic anastigmatic anastomotic anatomic ancestral anchoritic ancillary
  andante andantino androgenetic androgenic ane anecdotal anecdotic anechoic anemic anemographic
  anemometric anencephalic anent aneroid anesthetic anestric aneuploid aneurismal aneurismatic
  aneurysmal aneurysmatic angelic angered anginal anginose angiocarpic angled anguine anguished
  angular angulate anicteric animal animalistic animate animated animatistic animist animistic
  anionic aniseikonic anisogametic anisogamic anisometric anisometropic anisotropic ankylotic
  annalistic annelid annelidan annexal annexational annihilated annihilative annotative announced
  annoyed annual annualised annualized annular annulate annulated annunciatory anodal anodic anodyne
  anomic anoperineal anopheline anorectal anorectic anorexic anorexigenic anorthic anorthitic
  anosmatic anosmic another anoxemic anoxic anserine answerable antacid antagonistic antarctic
  antebellum antecedent antecubital antediluvial antediluvian antemeridian antemortem antenatal
  antennal antennary antenuptial antepartum antepenultimate anterior anterograde anthelminthic
  anthelmintic antheral antheridial anthracitic anthropic anthropocentric anthropogenetic
  anthropogenic anthropoid anthropoidal anthropometric anthropomorphic anti antiadrenergic
  antiaircraft antiapartheid antiauthoritarian antibacterial antibiotic antiblack antic anticancer
  anticholinergic anticipant anticipated anticipative anticipatory anticlimactic anticlinal
  anticlockwise anticoagulative anticyclonic antidemocratic antidotal antidromic antiferromagnetic
  antifertility antifungal antigenic antiknock antimagnetic antimicrobial antimicrobic antimonial
  antimonic antimonopoly antineoplastic antinomian antinuclear antiparallel antipathetic
  antipersonnel antiphlogistic antiphonal antiphonary antipodal antipodean antipollution antipoverty
  antipyretic antiquarian antiquated antique antisatellite antisemitic antiseptic antislavery
  antisocial antistrophic antisubmarine antitank antithetic antithyroid antitoxic antitrust
  antitumor antitumour antitypic antiviral antiwar antlered antrorse anuran anuretic anuric
  anxiolytic any aoristic aortal aortic apart apathetic apelike aperient aperiodic aphaeretic
  aphakic aphanitic aphasic apheretic aphetic aphonic aphoristic aphotic aphrodisiac aphrodisiacal
  apian apiarian apiculate apicultural aplacental aplanatic aplenty aplitic apneic apnoeic
  apocalyptic apochromatic apocrine apocryphal apodal apodeictic apodictic apogametic apogamic
  apogean apologetic apomictic aponeurotic apopemptic apophatic apophyseal apoplectic apoplectiform
  apoplectoid apoptotic aposiopetic apostate apostolic apostrophic apothecial apothegmatic
  apotropaic appalled appareled apparent apparitional appealable appeasable appellant appellate
  appellative appendaged appendant appendicular apperceptive appetent appetitive applaudable
  applicable applicative applicatory applied appointed appointive apportionable apportioned
  apposable apposite appositional appositive appreciable appreciated appreciative appreciatory
  apprehended apprehensible apprehensive apprenticed appressed approachable approbative approbatory
  appropriable appropriate appropriative approved approximate approximative appurtenant apractic
  apraxic apropos apsidal apteral aptitudinal aquacultural aquaphobic aquatic aquicultural aquiline
  arable arachnidian arachnoid araneidal araneidan arbitrable arbitral arbitrary arbitrational
  arbitrative arborary arboreal arborescent arboresque arboriform arcadian arcane arced archaean
  archaeologic archaeozoic archaic archaistic archangelic archdiocesan archducal archean arched
  archegonial archegoniate archeologic archeozoic archepiscopal archesporial archetypal
  archidiaconal archiepiscopal archipelagic architectonic architectural archival archosaurian
  arciform arco arctic arcuate ardent areal areolar areolate argent argentic arguable argumentative
  arid ariled arillate ariose aristocratic arithmetic armed armillary armlike armored armorial
  armoured aroid aromatic aroused arranged arrant arrayed arrhythmic arrogant artefactual arterial
  arteriolar arteriosclerotic artesian arthralgic arthritic arthromeric arthropodal arthropodan
  arthroscopic arthrosporic articled articulacy articular articulary articulate articulated
  articulative articulatory artifactual artificial artiodactyl artistic ascendable ascendant
  ascendent ascendible ascensional ascensive ascertainable ascertained ascetic ascitic ascosporic
  ascribable aseptic asexual ashamed ashen asinine askance askant askew aslant asleep aslope asocial
  aspectual asphaltic aspheric asphyxiated aspirant asquint assailable assassinated assaultive
  assentient assertable asserted assertive assessable assignable assigned assimilable assimilative
  assimilatory assistant assisted assistive associable associate associational associative
  associatory assonant assortative assorted assuasive assumable assumed assumptive assured assurgent
  astatic asteriated asterisked asterismal asternal asteroid asteroidal asthenic asthmatic
  astigmatic astir astomatal astonied astonished astounded astragalar astral astringent astrocytic
  astronautic astronomic astylar asunder asymmetric asymptomatic asymptotic asyndetic asynergic
  atactic ataractic ataraxic atavistic ataxic ateleiotic atheist atheistic atheromatic
  atherosclerotic athirst athletic atilt atmospheric atomic atomistic atonal atonalistic atonic
  atoxic atrial atrioventricular atrip atrophic atrophied attachable attached attainable attained
  attempted attendant attended attentional attentive attenuate attenuated attested attired
  attitudinal attractable attractive attributable attributive attrited attritional auburn auctorial
  audible audile audiometric audiovisual auditive auditory augitic augmentative augmented auld aural
  aureate auric auricular auriculate auriculated auriculoventricular auriform auroral aurorean
  auscultatory austenitic austral australopithecine autacoidal autarchic autarkic authentic
  authenticated authorial authorised authoritarian authoritative authorized autistic autobiographic
  autocatalytic autochthonal autochthonic autocratic autodidactic autoerotic autofluorescent
  autogamic autogenetic autogenic autographed autographic autoimmune autolytic automated automatic
  automatonlike automotive autonomic autophytic autoplastic autoradiographic autosemantic autosomal
  autotelic autotomic autotrophic autotypic autumnal auxetic auxiliary auxinic available avascular
  avellan avellane avenged average averse aversive avertable avertible avian avid avifaunal
  avifaunistic avionic avirulent avitaminotic avocado avocational avoidable avoidant avowed
  avuncular awaited awake awakened aware awash away aweary awed aweigh awesome awestricken awestruck
  awheel awned awninged awny awol awry axenic axial axile axillary axiomatic axonal azido azimuthal
  azo azoic azonal azonic azotemic azotic azure azygos babelike baccate bacchanal bacchanalian
  bacchantic bacchic bacillar bacillary bacilliform back backed backhand backhanded backmost
  backstage backstair backstairs backswept backward bacteremic bacterial bactericidal bacterioid
  bacterioidal bacteriologic bacteriolytic bacteriophagic bacteriostatic bacteroid bacteroidal
  baculiform baffled bailable baked balanced balconied baldfaced balletic ballistic ballsed balsamic
  balsamy banal banausic bandaged banded bankable bankrupt banned banner bantam baptised baptismal
  baptized barbarian barbaric barbate barbecued barbed barbellate bardic bareback barebacked bared
  barefaced barefoot barefooted barehanded bareheaded barelegged baric baritone barky barnacled
  barographic barometric baronial baroque barred barreled barrelled barricaded barytic basal
  basaltic baseborn based basic basidial basifixed basilar basilary basilican basinal basined
  basipetal basiscopic basophilic bass bastard bastardised bastardized bastardly bastioned bated
  bathetic batholithic batholitic bathyal bathymetric batrachian bats battered battlemented bauxitic
  bay beaded beadlike beaked beaklike bearable bearded beardown bearlike beat beatable beaten
  beatific beatified becalmed bedaubed bedded bedewed bedfast bedimmed bedraggled bedrid bedridden
  beechen beetle befogged beforehand befouled befuddled beggarly begotten begrimed beguiled
  behavioral behaviorist behavioristic behavioural behaviourist behaviouristic beheaded behind
  behindhand beholden beige belated belemnitic believable belittled bellbottom belletristic
  bellicose bellied belligerent beloved belowground belted beltlike bemused bendable bended
  benedictive benedictory benefic beneficed beneficent beneficial beneficiary benevolent benighted
  benign benignant bent benthal benthic benthonic bentonitic benumbed benzenoid benzoic benzylic
  bereaved bereft berried berrylike berserk besieged besotted bespectacled bespoke bespoken besprent
  best bestial bestubbled beta betrothed better bewhiskered bewigged bewildered bewitched biannual
  bias biased biaural biauricular biaxal biaxate biaxial bibbed bibliographic bibliomaniacal
  bibliophilic bibliopolic bibliothecal bibliothecarial bibliotic bicameral bicapsular bicentenary
  bicentennial bicentric bichromated bichrome bicipital bicolor bicolored bicolour bicoloured
  biconcave biconvex bicorn bicornate bicorned bicornuate bicuspid bicuspidate bicyclic biddable
  bidentate bidirectional biennial biface bifacial bifid bifilar biflagellate bifocal bifoliate
  biform bifurcate bifurcated bigeminal bigeneric bigger bigheaded bighearted bigmouthed bigoted
  bilabial bilabiate bilateral bilgy biliary bilinear bilingual billable billed billiard billion
  billionth billowy bilobate bilobated bilobed bilocular biloculate bimanual bimestrial bimetal
  bimetallic bimetallistic bimillenial bimodal bimolecular bimonthly bimorphemic bimotored binary
  binate binaural bindable binocular binomial binominal binuclear binucleate binucleated
  biocatalytic bioclimatic biodegradable biogenetic biogenic biogeographic biographic biologic
  biologistic bioluminescent bionic bionomic biosynthetic biosystematic biotic biotitic biotypic
  biovular bipartisan bipartite bipartizan biped bipedal bipinnate bipinnatifid bipolar biquadratic
  biracial biradial birch birchen birdbrained birdlike birefringent birken bisectional biserrate
  bisexual bismuthal bismuthic bisontine bistered bistred bistroic bisulcate bittersweet bitumenoid
  bituminoid bivalent bivalve bivalved bivariate biweekly biyearly bizarre bizonal blabbermouthed
  blabby blackened blackguardly bladderlike bladdery bladed bladelike blae blamable blame blameable
  blamed blameworthy blanched blanket blanketed blase blasted blastemal blastematic blastemic
  blastocoelic blastodermatic blastodermic blastogenetic blastomeric blastomycotic blastoporal
  blastoporic blastospheric blastular blatant blate bleached blear blebbed blebby blemished blended
  blent blessed blest blighted blimey blinded blindfold blindfolded blistery blithesome blockaded
  blocked blockheaded blooded bloodguilty bloodshot bloodstained blossomy blotched blotto blown
  blubbery blunted blurred blustery bobtail bobtailed bodied bodily boffo bogied bogus bohemian
  boiled bolographic bolometric bolshy bombastic bombproof bondable bone boned boneheaded bonelike
  bonkers bonzer bookable booked boon booted bootleg boracic borated bordered borderline boreal
  bored boric born boronic boskopoid bosomed bosomy boss botanic botched both bothered bothersome
  botonee botonnee botryoid botryoidal bottom bottomed bottommost botuliform botulinal bouffant
  boughed boughten bouldered bouldery bound bounded bounden bountied bourgeois boustrophedonic bovid
  bovine bowed bowery bowfront bowleg bowlegged boxed boxlike boylike boytrose braced brachial
  brachiate brachiopod brachycephalic brachycranial brachycranic brachydactylic bracteal bracteate
  bracted bracteolate brag braggart braggy brahminic braided brainsick brainwashed braised braky
  brambly branched branchial branchiate branchiopod branchiopodan branchlike branchy branded
  brassbound brasslike brazen breakable breakaway breakneck breasted breathable breathed breeched
  bregmatic briary bribable brickle brickly bridal bridgeable briery brilliant brinded brindle
  brindled brisant bristled bristlelike broached broadband broadleaf broadloom broadminded
  broadnosed broadside brocaded broiled broke broken brokenhearted bromic bromidic bronchial
  bronchiolar bronchitic bronchoscopic bronze bronzed brotherlike brotherly browned brumal brunet
  brunette brushed brushlike brut brutal brute bryophytic bubaline bubonic buccal buckram buckshee
  bucktoothed bucolic budgetary buff buffeted bugged built buirdly bulbar bulbed bulblike bulimic
  bullate bulleted bulletproof bullheaded bullnecked bullocky bully bumpkinly bungaloid bungled
  bunglesome buoyant burbly burdened burdensome bureaucratic burglarproof buried burked burled
  burlesque burnable burned burnished burnt burred burrlike bursal bursiform bush bushed
  businesslike bust busted busybodied butch butcherly buteonine butterfingered buttoned buttonlike
  buttony buttressed butyric buxom bygone bypast c cabalistic cachectic cackly cacodaemonic
  cacodemonic cacodylic cacogenic cacophonic cacuminal cadastral cadaveric cadenced cadent caducean
  caecal caecilian caesarean caesarian caespitose caesural caffeinated caffeinic cagey cairned
  caitiff calando calcaneal calced calceiform calceolate calcic calcific calcitic calculable
  calculated calculative calefacient calefactive calefactory calendered calendric calibrated calico
  calicular calisthenic callable caller calligraphic callipygian callithumpian calloused caloric
  calorifacient calorific calorimetric calumniatory calyceal calycinal calycine calycled calycular
  calyculate calyptrate cambial camouflaged camp campanular campanulate campanulated campestral
  camphorated camphoric canalicular canaliculate canary cancellate cancellated cancelled cancroid
  candent candescent candid candied canescent canicular canine canned cannibalic cannibalistic
  cannular canonic canonised canonist canonized canopied cantabile canted cantonal capable
  capacitive caparisoned capillary capital capitalist capitalistic capitate capitular capitulary
  capped caprine capsular capsulate capsulated captivated captive caramel carangid carbocyclic
  carbolated carbolic carbonated carbonic carbonyl carbonylic carboxyl carboxylic carbuncled
  carbuncular carcinogenic cardboard cardiac cardinal cardiographic cardiologic cardiopulmonary
  cardiorespiratory cardiovascular carefree careworn carinal carinate carinated carminative carmine
  carnal carnassial carnation carotid carpal carpellary carpellate carpetbag carpeted carposporic
  carroty carsick cartographic caruncular carunculate carunculated carved carven casebook cased
  cashable cashed cassocked castellated castled castrated casual casuistic catabatic catabolic
  catachrestic cataclinal cataclysmal cataclysmic catacorner catalatic catalectic cataleptic
  catalytic catamenial cataphatic cataphoretic cataplastic catapultian catapultic catarrhal
  catarrhine catarrhinian catastrophic catatonic catchpenny catechetic catechismal catechistic
  categorematic categorial categoric categorised categorized catenulate catercorner cathartic
  cathectic cathedral cathodic catholic cationic catkinate catlike catoptric caudal caudate caudated
  caulescent cauline caulked causal causative caustic cautionary cavalier cavitied cc ccc cd cecal
  cedarn ceilinged celebrated celebratory celestial celiac celibate celled cellular celluloid
  cellulosid cenobitic cenogenetic censored censorial censurable centenarian centenary centennial
  center centered centesimal centigrade central centralised centralist centralistic centralized
  centric centrifugal centripetal centrist centroidal centromeric centrosomic centrosymmetric
  cephalic cephalopod cephalopodan ceramic cercarial cereal cerebellar cerebral cerebrospinal
  cerebrovascular ceremonial ceric cerise certain certifiable certificated certificatory certified
  cerulean cervine cesarean cesarian cespitose cetacean chaetal chaetognathan chafed chafflike
  chagrined chained chainlike challengeable chalybeate chambered champion champleve chance
  chancroidal changeable changed chanted chantlike chaotic chapfallen chapleted chapped
  characteristic charcoal chargeable charged charismatic charitable charmed charnel chartered
  chartreuse chatoyant chauvinistic cheapjack checked checkered cheeselike chelate chelated
  cheliceral chelicerate chelonian chemic chemiluminescent chemisorptive chemoreceptive
  chemosorptive chemotherapeutic chequered cherished cherry cherubic chested chestnut chewable
  chiasmal chiasmatic chiasmic chichi chicken chickenhearted chilblained childlike childly
  chiliastic chimeral chimeric chinked chipper chiromantic chiseled chivalric chlamydial
  chlorophyllose chlorotic chockablock chocolatey chocolaty choked choky choleraic choleric
  cholinergic chondritic choosey chopfallen chopped choragic choral chordal chordate choreographic
  choric chorionic christian christianly christlike christly chromatic chromatinic chromatographic
  chromosomal chronic chthonian chthonic chuffed churrigueresco churrigueresque chylifactive
  chylifactory chylific ci cilial ciliary ciliate ciliated cinematic cinematographic cinerary
  cinnabar circadian circinate circuital circular circulative circulatory circumboreal circumferent
  circumferential circumlocutory circumpolar circumscribed circumspect circumstantial cisalpine
  cislunar cismontane cissy citified citric cityfied citywide civic civil civilian civilised
  civilized cl clad claimable clairvoyant clamant clamatorial clandestine clarion classic
  classicistic classifiable classificatory classified clastic clathrate clattery clausal
  claustrophobic clawed clawlike clayey cleanable cleared clearheaded cleavable cleft cleistogamic
  clement clenched cliched clickable climactic climatic climbable clinched clinquant clipped cliquey
  clitoral clitoric cloaked clockwise clogged cloisonne cloistered cloistral clonal clonic closed
  closefisted closelipped closemouthed clothed clotted clouded cloudlike cloven clownlike cloze
  clubable clubbable clubfooted clustered cluttered clv clx clxv clxx clxxv clxxx coagulable
  coagulate coagulated coalesced coalescent coarctate coarsened coastal coastwise coated coaxal
  coaxial cobwebbed coccal coccoid coccygeal cochlear cockamamie cockamamy cockeyed cockney cocksure
  cod codified coeducational coeliac coenobitic coequal coercive coeval coexistent coextensive
  cogent cogged cogitable cogitative cognate cognisable cognisant cognitional cognitive cognizable
  cognizant cognoscible coherent cohesive coiled coincident coincidental coital coldblooded
  coldhearted colicky collaborative collagenic collapsable collapsible collateral collect
  collectable collected collectible collective collectivised collectivist collectivistic
  collectivized collegial collegiate collinear colloidal colloquial collusive colonial colonic
  colonised colonized colonnaded color colorectal colored colorfast colorimetric colossal colour
  coloured columnar columned columniform columnlike comal comate comatose combatant combative combed
  combinable combinational combinative combinatorial combinatory combined comburant comburent
  combustible combustive comedic comestible cometary cometic comfortable comforted comic
  commemorative commendable commendatory commensal commensurable commensurate commercial
  commercialised commercialized comminatory commiserative commissioned committed commonplace
  commonsense commonsensible communal communicable communicational communicative communicatory
  communist communistic commutable commutative comose companionable companionate comparable
  comparative compartmental compartmentalised compartmentalized compartmented compassionate
  compatible comped compensable compensated compensatory competent competitive competitory
  complacent complaintive complaisant complemental complementary completed complex complexional
  compliant complicated complimentary composed composite compositional compound compoundable
  compounded comprehended comprehendible comprehensible comprehensive compressed compressible
  compressive compulsive compulsory computable computational comradely concave concealable concealed
  conceited conceivable concentrated concentric conceptional conceptive conceptual conceptualistic
  concerned concerted concessional concessionary concessive conciliable conciliative conciliatory
  concluded conclusive concomitant concordant concrete concretistic concupiscent concurrent
  concussive condemnable condemnatory condign conditional conditioned condolent conducive
  conductible conductive condylar conelike confederate confederative conferrable confident
  confidential configurable configurational configured confined confirmable confirmative
  confirmatory confirmed confiscate confiscatory confluent conformable conformal conformist
  confounded confrontational confusable confused confutable confutative congealed congeneric
  congenial congenital congested congestive conglomerate congratulatory congregational congressional
  congruent conic conjectural conjoined conjoint conjugal conjugate conjugated conjunct conjunctival
  conjunctive connate connatural connectable connected connectible connective connotational
  connotative connubial conquerable consanguine consanguineal conscionable consecrate consecrated
  consecutive consensual consentient consequent consequential conservative conserved considerable
  considerate considered consistent consolable consolatory consolidated consolidative consonant
  consonantal conspecific conspirative conspiratorial constant constipated constituent constituted
  constitutional constitutive constrained constricted constrictive construable constructional
  constructive consubstantial consular consultative consultatory consultive consumable consummate
  consummated consumptive contactable containable contained contaminated contaminative contemplative
  contemporary contemptible content contented contestable contested contextual continent continental
  contingent continual continuant continued contorted contraband contrabass contraceptive
  contraclockwise contractable contracted contractible contractile contractual contradictory
  contralateral contralto contrapuntal contrary contrastive contrasty contributive contributory
  contrite contrived controllable controlled controversial controvertible convalescent convectional
  convective convenient conventional conventionalised conventionalized conventual convergent
  conversant conversational converse converted convertible convex conveyable convinced convincible
  convivial convolute convoluted convulsive cooked coolheaded cooperative coordinate coordinated
  coordinative copacetic copasetic copesetic copesettic coplanar coppery copular copulative
  copulatory copyrighted coral corbelled cordate corded cordial cordiform coreferent coreferential
  corinthian corked cormose corneal corned cornered coronary coroneted corporal corporate
  corporatist corporeal corpulent corpuscular correctable corrected correctional corrective
  correlate correlated correlational correlative correspondent corrigible corroborant corroborative
  corroboratory corroded corrosive corrugated corrupted corruptible corruptive corticifugal
  corticipetal corticoafferent corticoefferent corticofugal coruscant corvine corymbose coseismal
  coseismic cosher cosignatory cosmetic cosmic cosmogenic cosmogonic cosmologic cosmopolitan cosplay
  costal costate costive costumed cottony cotyloid cotyloidal couchant countable counter
  counteractive counterbalanced counterclockwise counterfactual counterfeit counterinsurgent
  counterintuitive counterpoised counterproductive counterrevolutionary countertenor counterterror
  counterterrorist countrified countryfied countrywide countywide coupled cousinly covalent
  covariant covered covert coveted cowardly cowled crabbed crablike crabwise crack crackbrained
  cracked crackers crackle cragfast cragged cramped cranial craniometric crank crannied crapulent
  craved craven crazed creaseproof creative credal credentialled credible creditable credited
  creditworthy creedal crenate crenated crenulate crenulated crepuscular crescendo crescent cresson
  crested crestfallen crikey criminal criminative criminatory crimson crinkled crinoid crippled
  crispate crisscross crisscrossed criterial criterional crocked crocketed crookback crookbacked
  cropped crossbred crossed crosshatched crosstown crosswise crotchety crowded crowned crucial
  cruciate cruciform crumpled crural crushed crustacean crustal crusted crustlike crustose cryogenic
  cryonic cryptanalytic cryptic cryptobiotic cryptogamic cryptographic cryptologic crystalised
  crystalized crystalline crystallised crystallized crystallographic ctenoid cubelike cubic cubiform
  cubist cubistic cubital cuboid cuboidal cuddlesome culinary culpable cultivable cultivatable
  cultivated cultural cultured cumbersome cumulative cumuliform cuneal cuneate cuneiform cuplike
  cupolaed cupric cupular cupulate curable curative curatorial curdled cured curled curmudgeonly
  current curricular cursed cursive cursorial cursory curst curtained curtal curved curvey
  curvilineal curvilinear cushioned cushiony cuspate cuspated cusped cuspidal cuspidate cuspidated
  cussed custodial custom customary cut cutaneal cuticular cuttable cutthroat cv cx cxl cxlv cxv cxx
  cxxv cxxx cxxxv cyan cyanobacterial cyanogenetic cyanogenic cyanophyte cybernetic cyclic cycloid
  cycloidal cyclonal cyclonic cyclopean cyclothymic cylindric cymose cyprian cyprinid cyprinoid
  cystic cytoarchitectonic cytoarchitectural cytogenetic cytokinetic cytologic cytolytic cytomegalic
  cytopathogenic cytophotometric cytoplasmatic cytoplasmic cytoplastic cytotoxic czarist czaristic d
  dabbled dacitic dactylic daedal daemonic daily daisylike damageable damaged damascene damask damn
  damnable damnatory danceable dandified dappled daredevil daresay darkened dashed dastard dastardly
  datable dateable dated daughterly daunted daylong dazed dazzled deadened deadlocked deadpan
  deafened deathlike deathly debased debatable debauched debile debilitated debilitative debonair
  debonaire deboned debonnaire decadent decalescent decapitated decasyllabic decayable decayed
  deceased decent decentralised decentralized deceptive decidable decided decimal decipherable
  deciphered decisive deckled declamatory declarable declarative declaratory declared declassified
  decollete decomposable decompositional decompound deconsecrated deconstructionist decorated
  decorative decreased decreed decrepit decrescendo decumbent decurved decussate dedicated
  dedicatory dedifferentiated deducible deductible deductive defamatory defeasible defeated
  defective defendable defensible defensive deferent deferential defervescent defiant deficient
  defiled definable defined definite definitive deflated deflationary deflective defoliate
  defoliated deformational deformed defunct degage degenerate degenerative degradable degraded
  degressive dehiscent dehumanised dehumanized dehydrated deictic deific deist deistic dejected
  delayed delectable deliberate deliberative delible delicate delighted delimited delineate
  delineated delineative delinquent deliquescent deliverable deltoid delusional delusive delusory
  deluxe demagogic demagogry demented democratic demode demographic demolished demoniac demoniacal
  demonic demonstrable demonstrated demonstrative demoralised demoralized demotic demulcent
  demythologised demythologized denary denatured denaturised denaturized dendriform dendritic
  dendroid dendroidal deniable denigrative denigratory denominational denotative denotive dental
  dentate dented denticulate denudate denuded denumerable denunciative denunciatory departed
  departmental dependable dependant dependent depicted depictive depilatory depletable depleted
  deplorable depopulated depraved deprecative deprecatory depreciative depreciatory depressant
  depressed deprived dequeued deranged derelict derisive derisory derivable derivational derivative
  derived dermal dermatologic dermic derogative derogatory descendant descendent describable
  described descriptive desecrated desegrated deserted deserved desiccate desiccated designate
  designative designed desirable desired deskbound desolate desperate despicable despised despoiled
  despondent despotic destined destitute destroyable destroyed destructible destructive desultory
  detachable detached detailed detectable detected detectible detergent determinable determinant
  determinate determinative determined deterministic deterrent detersive detestable detested
  detonative detractive detrimental deuced deuteranopic devalued developed developmental deviant
  deviate devoid devoted devotional dexter dextral dextrorotary dextrorotatory dextrorsal dextrorse
  diabatic diabetic diabolic diachronic diacritic diagnosable diagnostic diagonal diagonalizable
  diagrammatic dialectal dialectic diamagnetic diamantine diametral diametric dianoetic diaphoretic
  diaphragmatic diaphyseal diaphysial diarrheal diarrheic diarrhetic diarrhoeal diarrhoeic
  diarrhoetic diastolic diatomic diatonic diazo dicarboxylic dicey dichromatic dickey dicky dictated
  dictatorial dictyopteran didactic diestrual dietary dietetic different differentiable differential
  differentiated difficult diffident diffuse diffused diffusive digestible digestive dighted digital
  digitate digitigrade dignified digressive dilapidated dilatory dilettante diligent dilute diluted
  diluvial diluvian dimensional diminished diminuendo diminutive dimmed dimorphic dimwitted diocesan
  dioecian dioestrual diploid diplomatic dipolar dipped directed directional directive directorial
  dirigible dirt disabled disabused disadvantaged disaffected disagreeable disappointed disarranged
  disarrayed disavowable discalceate discalced discarded discernable discernible discharged
  disciform disciplinal disciplinary disciplined disclike disclosed discoid discoidal
  discombobulated discomfited discomposed disconcerted disconnected disconsolate discontent
  discontented discontinued discordant discorporate discouraged discoverable discovered
  discreditable discredited discrepant discrete discretional discretionary discriminable
  discriminate discriminative discriminatory discursive diseased disembodied disenchanted
  disenfranchised disentangled disfigured disfranchised disgraced disgruntled disguised disgusted
  disheartened dished disheveled dishevelled dishonest dishonorable dishonored dishonourable dishy
  disillusioned disinclined disinfectant disinherited disintegrable disintegrative disinterested
  disjoined disjoint disjointed disjunct disjunctive disklike dislikable disliked dislocated
  dislogistic disloyal dismal dismantled dismayed dismissed dismissible dismissive disobedient
  disordered disorderly disorganised disorganized disoriented disparate dispassionate dispensable
  dispensed dispersed dispersive dispirited displayable displeased disposable disposed dispositional
  dispossessed disproportional disproportionate disprovable disputable disputative disputed
  disqualified disquieted disregarded disreputable disrupted disruptive dissatisfactory dissatisfied
  dissected disseminative dissentient dissident dissilient dissimilar dissimulative dissipated
  dissociable dissociative dissoluble dissolute dissolvable dissolved dissonant dissuasive distaff
  distal distant distensible distinctive distinguishable distinguished distortable distorted
  distracted distrait distraught distressed distributed distributional distributive disturbed
  disunited disused disyllabic dithyrambic ditransitive ditsy diurnal divalent divergent divers
  diverse diversified diversionary diverted dividable divided divinatory divisible divisional
  divisive divorced dizygotic doable docile doctoral doctorial doctrinaire doctrinal documental
  documentary documented doddery dogged doglike dogmatic dolabrate dolabriform dolichocephalic
  dolichocranial dolichocranic dolomitic domed domestic domesticated domiciliary dominant dominated
  done doomed doped dopey doric dormant dormie dormy dorsal dorsoventral dosed dotted double doubled
  dowered down downbound downcast downfield downhearted downhill downlike downloadable downmarket
  downright downscale downstage downstair downstairs downstream downtown downtrodden downward
  downwind dozen draggled drained dramatic dramaturgic draped drastic dratted drawn dread dreaded
  dreamed dreamlike drear drenched dress dressed dried drilled drinkable driven drizzly drugged
  drumhead drunken dual dualistic dubitable ducal duckbill ductile dud due dulcet dulled dumbfounded
  dumbstricken dumbstruck dumfounded dummy duodecimal duodenal duple duplex duplicable duplicatable
  duplicate durable dural dustlike dutiable dyadic dyed dynamic dynastic dysfunctional dysgenic
  dyslectic dyslexic dyslogistic dyspeptic dysphemistic dysphoric dysplastic dyspneal dyspneic
  dyspnoeal dyspnoeic dystopian each eared earlier earliest earned earnest earthborn earthbound
  earthen earthlike eased east eastbound easterly eastern easternmost eastmost eastside eastward
  eatable ebon ebony ebracteate ebullient eccentric ecclesial ecclesiastic eccrine ecdemic echoic
  echolike echt eclectic ecologic econometric economic ecstatic ectodermal ectodermic ectomorphic
  ectopic ectothermic ectozoan ecumenic edental edentate edentulate edged edible edified editable
  edited editorial educable educated educational educative eellike effaceable effected effective
  effectual effeminate efferent effervescent effete efficient efflorescent effluent effulgent
  effusive egalitarian egocentric egoistic egotistic eidetic eight eighteen eighteenth eightfold
  eighth eightieth eightpenny eighty ejaculatory elaborate elaborated elapsed elastic elasticated
  elasticised elasticized elated elder elderly eldest eldritch elect electable elected elective
  electoral electric electrocardiographic electroencephalographic electrolytic electromagnetic
  electromotive electronegative electroneutral electronic electrophoretic electropositive
  electroscopic electrostatic eleemosynary elegant elegiac elegiacal elemental elementary
  elephantine elevated eleven eleventh elfin elflike elicited eligible elite ellipsoid ellipsoidal
  elliptic elocutionary elongate elongated eloquent elucidative elusive elysian emaciated
  emancipated emancipative emarginate emasculate emasculated embarrassed embattled embedded
  embezzled emblematic embodied emboldened embolic embonpoint embossed embraceable embroiled
  embryologic embryonal embryonic embryotic emended emergent emeritus eminent emmetropic emollient
  emotional emotive empathetic empathic emphasised emphasized emphatic empiric employable employed
  empowered empurpled empyreal empyrean emulative enamored enate enatic encased enceinte
  encephalitic enchained enchanted encircled enclosed encomiastic encouraged encrusted encumbered
  encyclopaedic encyclopedic encysted endangered ended endemic endergonic endermatic endermic
  endmost endocentric endocrinal endocrine endodontic endoergic endogamic endogenetic endogenic
  endometrial endomorphic endoparasitic endoscopic endothelial endothermal endothermic endotracheal
  endowed endozoan endozoic endurable energetic enervated enforceable enforced enfranchised engaged
  engorged engraved engrossed enhanced enhancive enigmatic enjoyable enkindled enlargeable enlarged
  enlightened enlivened enmeshed enolic enough enqueued enraged enraptured ensiform ensorcelled
  ensuant entangled enteral enteric entertained enthralled enthusiastic entire entitled entomologic
  entozoan entozoic entranced entrenched entrepreneurial enumerable enured enviable environmental
  envisioned enwrapped enzootic enzymatic eolithic eolotropic eonian eosinophilic eparchial
  epenthetic ephemeral epic epicarpal epicene epicurean epicyclic epideictic epidemic epidemiologic
  epidermal epidermic epidural epigastric epigrammatic epileptic epilithic epimorphic epiphyseal
  epiphysial epiphytic epiphytotic episcopal episodic epistemic epistolary epistolatory epithelial
  epitheliod epizoan epizoic epizootic epochal eponymic equable equal equatable equatorial
  equestrian equiangular equidistant equilateral equine equinoctial equipoised equipotent equipped
  equiprobable equipt equitable equivalent equivocal eradicable erasable erect erectile eremitic
  ergodic ergonomic ergotic ergotropic eristic eroded erodible erose erosive erotic errant erratic
  errhine ersatz erstwhile erudite eruptive erythroid erythropoietic escaped esophageal esoteric
  especial essential established esteemed esthetic estimable estival estranged estrogenic estuarial
  estuarine esurient etched eternal ethereal ethnic ethnocentric ethnographic ethnologic etiolate
  etiolated etiologic eucaryotic euclidean euclidian eudaemonic eudemonic eugenic eukaryotic
  eulogistic euphemistic euphonic euphoriant euphoric eupneic eupnoeic eusporangiate eutherian
  eutrophic evacuant evaluative evanescent evangelic evangelistic evaporable evaporated evaporative
  evasive evenhanded eventual evergreen every everyday evidenced evident evidential evidentiary
  eviscerate evitable evocative evoked evolutionary ex exaggerated exalted exanimate exasperated
  exaugural excellent exceptionable exceptional excess excessive exchangeable exchanged excitable
  excitant excitative excitatory excited exclamatory exclusionary exclusive excogitative excremental
  excrescent excretory exculpated exculpatory excursive excusable excusatory excused execrable
  executable executed executive exegetic exemplary exempt exergonic exhausted exhaustible exhaustive
  exhibitionistic exhilarated exhortative exhortatory exigent exilic existent existential
  existentialist exocentric exocrine exodontic exoergic exogamic exogenic exonerated exonerative
  exorbitant exoteric exothermal exothermic exotic expandable expanded expandible expansible
  expansile expansionary expansionist expansive expectable expectant expected expedient
  expeditionary expendable expensive experienced experient experiential experimental expert expiable
  expiative expiatory expiratory expired explainable explanatory explicable explicit exploded
  exploitable exploitative exploitatory exploited exploitive explorative exploratory explosive
  exponential exportable exposed expositive expository express expressed expressible expressionist
  expressionistic expressive expurgated exquisite exsanguine extant extemporary extempore extendable
  extended extendible extensible extensile extensional extensive exterior exterminable exterminated
  external exteroceptive exterritorial extinct extinguishable extinguished extirpable extortionate
  extra extracellular extractable extractible extractive extracurricular extraditable extradural
  extragalactic extrajudicial extralegal extralinguistic extramarital extramural extraordinaire
  extraordinary extrasensory extrasystolic extraterrestrial extraterritorial extravagant
  extravehicular extraversive extravert extraverted extravertive extremist extricable extrinsic
  extropic extrospective extroversive extrovert extroverted extrovertive extrusive exuberant
  exultant exuvial eyed eyelike fab fabian fabled fabricated faced faceted facial facile
  facilitative facilitatory factional factorial factual facultative faddy faded faecal fagged
  faineant fainthearted fake falcate falciform falconine fallen fallible fallow falsetto falsifiable
  famed familial familiar familiarised familiarized famished fanatic fanciable fancied fanged
  fanlike fanned fantastic faraway farfetched farsighted farther farthermost farthest fascinated
  fascist fascistic fashionable fashioned fastened fastigiate fatal fatalist fatalistic fated
  fatheaded fatherlike fatherly fathomable fatigued fattened faucal faux faveolate favorable favored
  favorite favourable favourite fazed fearsome feasible featherbrained feathered featheredged
  featherlike featured febrile fecal feculent fecund federal federate federated feebleminded feigned
  feline felted female feminine feminist femoral fencelike fenestral feral ferial ferine fermentable
  ferned fernlike ferric ferromagnetic fertile fertilizable fervent fervid festal festive fetal
  fetid fetishistic fettered feudal feudalistic feudatory fevered fewer fewest fey fiberoptic
  fibreoptic fibrillose fibrocalcific fibular fictile fictional fictive fidgety fiducial fiduciary
  fifteen fifteenth fifth fiftieth fifty figural figurative figured filamentlike filar filarial
  filariid filial filiform filled filmable filmed filterable filtrable fimbriate finable final
  financial fineable finer finespun fingered fingerlike finished finite finny fired fireproof
  firmamental first firstborn firsthand fiscal fisheye fissile fissionable fistular fistulate fitted
  fitter five fivefold fixable fixed flabbergasted flaccid flagellate flagellated flagrant flakey
  flamboyant flambéed flameproof flammable flatbottom flatbottomed flatfooted flattened flatulent
  flavorsome flavoursome flawed flaxen flecked fledged fleeceable flexible flexile flighted flint
  flippant flirty floccose flocculent flooded floodlighted floodlit floored floral florescent
  floricultural florid flouncy floury flowered fluent fluid flukey fluorescent fluoroscopic flushed
  flustered fluttery fluvial flyable flyaway flyblown flyspeck focal focused focussed foetal foetid
  fogbound fogged foiled foldable foldaway foliaged foliate foliated folic foliolate foliose
  folkloric follicular foolproof footed footloose footsore footsure footy forbidden forced forcible
  forcipate fordable fore foregone forehand forehanded foreign foremost forenamed forensic
  foreordained foreseeable foresighted forested forfeit forfeited forficate forged forgettable
  forgivable forgotten forked forlorn formal formalised formalistic formalized formative formed
  former formic formidable formulaic formulary formulated forte fortemente forthright fortieth
  fortified fortissimo fortnightly fortunate forty fossil fossilised fossilized fossorial foster
  fouled foulmouthed found foundational four fourfold fourhanded fourpenny fourscore foursquare
  fourteen fourteenth fourth fractional fragile fragmental fragmentary fragmented fragrant framed
  frangible frantic fraternal fratricidal fraudulent fraught frayed freckled freeborn freehand
  freehanded freehearted freelance freewill freezable frenetic frenzied freshman fretted friable
  fricative frictional fried frightened frigid frigorific frilled fringed frizzly frolicky
  frolicsome front frontal frontmost frore frostbitten frosted froward frowzled frozen frugal
  frustrated frustrative fruticose fruticulose fuddled fueled fugal fuggy fugitive fugly fulfilled
  fulgent fulgid fulgurant fulminant fulsome fumed functional fundamental fundamentalist
  fundamentalistic funded funerary funereal fungal fungible fungicidal fungoid funguslike funicular
  furled furlike furnished furred furrowed further furthermost furthest furtive fused fusible
  fusiform futile future futurist futuristic fuzzed gabled gaga galactic gallant galled galore
  galvanic gametic gamey ganglionic garbed garbled gardant gargantuan garlicky garmented gasified
  gastric gastroduodenal gastroesophageal gastrointestinal gastronomic gathered gauntleted geared
  gelatinlike gelded gelid gemmed gendered genealogic general generalised generalized generational
  generative generic genetic genial genic geniculate genital genitive genitourinary genned genocidal
  genotypic genteel gentile gentlemanlike gentlemanly genuine geocentric geodesic geodetic
  geographic geologic geomagnetic geometric geomorphologic geophytic geostationary geostrategic
  geothermal geothermic geriatric germane germfree germicidal germinal gerundial gestational
  gestural getable getatable gettable ghostlike giant gibbose gibelike gifted gigantic gilded gilled
  gilt gimbaled gimcrack gimmicky gimpy ginger gingerly gingery gingival girted given glabellar
  glabrescent glace glacial glaciated gladdened gladiatorial gladsome glandular glassed glazed
  glenohumeral glial glimmery glittery global globose globular glomerular gloppy glorified
  glossopharyngeal glottal gloved glued gluey gluteal glutted glycogenic gnarled gnomic gnostic go
  goaded goateed gobsmacked goddam goddamed goddamn goddamned godforsaken godlike godspeed gold
  gonadal gonadotrophic gonadotropic gone gonorrheal gonorrhoeal gonzo goodhearted gooey gooselike
  goosey gossamer gossipy gothic governable governmental gowned gracile gradable gradational
  gradatory graded gradual graduate graduated grammatic grandiloquent grandiose granitelike granitic
  granted granular granulated granulocytic granulose grapelike grapey graphic grapy graspable
  grasslike grassroots gratified gratis gratulatory gravelly graven gravid gravimetric gravitational
  gravitative grazed greased greaseproof greater greatest greathearted greenhouse greensick
  greenside greyed gridlocked grilled gristly grizzled groomed grooved grotesque grouped grown
  grownup grumose guardant guarded gubernatorial guessable guided gullible gummed gungy gunky
  gusseted gustative gustatorial gustatory guttural gymnastic gynaecologic gynandromorphic
  gynecologic gyral gyroscopic habilimented habitable habited habitual hackneyed hadal haemal
  haematal haematic haematogenic haematologic haematopoietic haemic haemolytic haemophilic
  haemopoietic haemorrhagic haggard hagridden haired hairlike halal halcyon half halfhearted halfway
  hallowed hallucinatory hallucinogenic halt hammered handed handheld handicapped handled handmade
  handsewn handstitched handwoven handwritten hangdog haphazard haploid haploidic haptic harassed
  hardback hardbacked hardbound hardcore hardcover hardened hardfisted hardheaded hardhearted
  hardline hardscrabble harebrained harelipped harmonic harmonised harmonizable harmonized harnessed
  harried hastate hatched hated hatted haunted haywire hazel headed headfirst headlike headlong
  headstrong healed healthier hearable heard hearsay heartbroken heartfelt heartsick heatable heated
  heathen heathlike heavenward heavyhearted heavyset hebdomadal hebdomadary hebephrenic hectic
  hedged hedonic hedonistic hegemonic held heliac heliacal heliocentric hellbent helmeted helminthic
  hemal hematal hematic hematogenic hematologic hematopoietic hemic hemimetabolic hemimetamorphic
  hemiparasitic hemispheric hemodynamic hemolytic hemophilic hemopoietic hemorrhagic hemostatic
  hempen henpecked hepatic hepatotoxic heptagonal heralded heraldic heraldist herbal herbicidal
  herculean here hereditary heritable hermaphrodite hermaphroditic hermeneutic hermetic hermitic
  hernial heroic hesitant het heterocercal heterocyclic heterodactyl heterodox heterodyne
  heterologic heterometabolic heterosexual heterothermic heterotrophic heuristic hewn hex
  hexadecimal hexagonal hexangular hexed hibernal hick hidden hidebound hidrotic hiemal hierarchal
  hierarchic hieratic hieroglyphic hifalutin highborn highbrow highbrowed higher highfalutin
  highhanded highland hilar hind hinder hindermost hindmost hiplength hipped hircine hired hirsute
  hispid histologic historic historied histrionic hoar hobnailed hogged hogtied hokey holey holistic
  holographic holometabolic holophytic holozoic home homebound homegrown homelike homemade
  homeopathic homeostatic homeothermic homesick homespun homeward homey homicidal homiletic hominal
  hominian hominid hominine homocentric homocercal homochromatic homocyclic homoeopathic
  homoeostatic homoerotic homogenised homogenized homoiothermic homologic homonymic homophile
  homophobic homophonic homosexual homostyled homostylic homothermic honey honeycombed honeyed
  honeylike honied honorable honorary honored honorific honourable hoofed hooflike hooked hooklike
  hooved horary horizontal hormonal horned hornlike horologic horrible horrid horrific horrified
  horsey hortative hortatory horticultural hospitable hostile hotblooded hotheaded hourlong hourly
  housebound housebroken housewifely huddled humanist humanistic humanitarian humanlike humbled
  humdrum humeral humic humid humified humiliated hummocky humoral humpbacked humped hunchbacked
  hunched hundred hundredth hunted hurried hurt husbandly hushed hyaline hyaloid hyaloplasmic hybrid
  hydrated hydraulic hydric hydrocephalic hydrodynamic hydroelectric hydrographic hydrokinetic
  hydrolyzable hydrometric hydropathic hydrophilic hydrophobic hydrophytic hydroponic hydrostatic
  hydrothermal hydroxy hygienic hygrophytic hygroscopic hymenal hymeneal hyoid hypaethral
  hyperactive hyperbolic hyperboloidal hypercatalectic hyperemic hyperfine hypermetropic hyperopic
  hypersensitised hypersensitive hypersensitized hypertensive hyperthermal hypertonic hypertrophied
  hypethral hypnagogic hypnogogic hypnoid hypnotic hypnotised hypnotized hypoactive hypoallergenic
  hypochondriac hypochondriacal hypodermal hypodermic hypoglycaemic hypoglycemic hypophyseal
  hypophysectomised hypophysectomized hypophysial hypotensive hypothalamic hypothermic hypothetic
  hypotonic hypovolaemic hypovolemic hysteric i iambic iatrogenic ic icebound iconic iconoclastic
  icosahedral ictal icteric icterogenic ictic ideal idealised idealistic idealized ideational
  idempotent identifiable identified ideographic ideologic idiographic idiomatic idiopathic
  idiosyncratic idiotic idolised idolized idyllic ignescent ignitable ignited ignitible ignoble
  ignorant ignored ii iii ikonic il iliac ill illative illegal illegible illegitimate illiberal
  illicit illimitable illiterate illuminable illuminated illusional illusionary illusive illusory
  illustrative ilx ilxx ilxxx imaginable imaginal imaginary imaginative imbalanced imbecile
  imbecilic imbricate imbricated imitable imitation imitative immaculate immanent immaterial
  immature immeasurable immediate immemorial immense immensurable immersible immersive imminent
  immiscible immobile immoderate immodest immoral immortal immotile immovable immoveable immune
  immunised immunized immunocompetent immunocompromised immunodeficient immunogenic immunologic
  immunosuppressed immunosuppressive immunotherapeutic immutable impacted impaired impalpable
  imparipinnate impartial impassable impassible impassioned impassive impatient impeachable
  impeccable impeccant impeded impelled impellent impendent impenetrable impenitent imperative
  imperceptible imperceptive imperfect imperfectible imperforate imperial imperialist imperialistic
  imperishable impermanent impermeable impermissible impersonal impertinent imperturbable
  imperviable implacable implantable implanted implausible implementable implemental implemented
  implicated implicational implicative implicit implike implosive impolite impolitic imponderable
  importable important imported importunate imposed impossible impotent impoverished impracticable
  imprecise impregnable impressed impressible impressionable impressionist impressionistic
  impressive imprisoned improbable impromptu improper improvable improved improvident
  improvisational improvised imprudent impudent impugnable impuissant impulsive imputable
  imputrescible in inaccessible inaccurate inactive inadequate inadmissible inadvertent inadvisable
  inaesthetic inalienable inalterable inanimate inapplicable inapposite inappreciable inapproachable
  inappropriate inapt inarguable inarticulacy inarticulate inartistic inattentive inaudible
  inaugural inauthentic inboard inborn inbound inbred inbuilt incalculable incandescent incapable
  incapacitated incarnate incased incendiary incensed incertain incessant inchoate inchoative
  incident incidental incipient incised incisive incitive inclement inclined included inclusive
  incognito incognizable incognizant incognoscible incoherent incombustible incommensurable
  incommensurate incommunicable incommunicado incommunicative incommutable incomparable incompatible
  incompetent incomplete incomprehensible incomprehensive incompressible incomputable inconceivable
  inconclusive incongruent inconsequent inconsequential inconsiderable inconsiderate inconsistent
  inconsolable inconstant incontestable incontestible incontinent incontrovertible inconvenient
  inconvertible incorporate incorporated incorporative incorporeal incorrect incorrigible incorrupt
  incorruptible increased incredible incremental incriminatory inculpable inculpative inculpatory
  incumbent incurable incursive incurvate incurved indebted indecent indecipherable indecisive
  indefatigable indefeasible indefensible indefinable indefinite indehiscent indelible indelicate
  indemonstrable indentured independent indescribable indestructible indeterminable indeterminate
  indicative indicatory indictable indie indifferent indigent indigestible indignant indigo indirect
  indiscernible indiscreet indiscrete indiscriminate indispensable indisposed indisputable
  indissoluble indistinct indistinguishable individual individualised individualist individualistic
  individualized indivisible indocile indolent indomitable indoor indrawn indubitable induced
  inducive inductive indulgent indurate indusial industrial industrialised industrialized inebriated
  inedible ineducable ineffable ineffective ineffectual inefficient inelaborate inelastic inelegant
  ineligible ineluctable inept inequitable ineradicable inerrable inerrant inert inertial
  inescapable inessential inestimable inevitable inexact inexcusable inexhaustible inexorable
  inexpedient inexpensive inexperienced inexperient inexpert inexpiable inexplicable inexplicit
  inexpressible inexpressive inexpugnable inexpungeable inexpungible inextensible inexterminable
  inextinguishable inextirpable inextricable infallible infantile infatuated infeasible infected
  infective inferential inferior infernal infertile infinite infinitesimal infinitival infirm
  inflamed inflammable inflammatory inflatable inflated inflationary inflected inflectional
  inflexible inflictive inflorescent influent influential informal informational informative
  informatory informed infrahuman inframaxillary infrangible infrared infrasonic infrastructural
  infrequent infuriated ingrained ingratiatory ingrown inguinal inhabitable inhabited inhalant
  inharmonic inherent inheritable inherited inhibited inhibitory inhospitable inhuman inhumane
  inhumed inimitable initial initiative initiatory injectable injunctive injured inlaid inland
  inmost innate inner innermost innocent innovational innovative innovatory innumerable innumerate
  inoffensive inoperable inoperative inopportune inordinate inorganic inquisitional inquisitive
  inquisitorial inquisitory insanitary insatiable insatiate inscribed inscriptive inscrutable
  insectan insecticidal insecure insensate insensible insensitive insentient inseparable inshore
  inside insignificant insincere insinuative insipid insistent insolent insoluble insolvable
  insolvent insomniac insouciant inspirational inspiratory inspired inst installable instant
  instigative instinct instinctive instinctual institutional institutionalised institutionalized
  instructional instructive instrumental insubordinate insubstantial insufferable insufficient
  insular insuperable insupportable insurable insured insurgent insurmountable insurrectional
  insurrectionary insusceptible intact intangible integral integrated integrative integumental
  integumentary intellectual intelligent intelligible intemperate intended intensified intensional
  intensive intent intentional interactional interactive interbred intercalary intercellular
  intercessory interchangeable interchurch intercollegiate interconnected intercontinental
  intercostal intercrossed intercultural interdenominational interdepartmental interdependent
  interdisciplinary interested interfacial interfaith intergalactic intergovernmental interim
  interior interlaced interlineal interlinear interlobular interlocutory intermediate intermeshed
  interminable intermittent intermolecular intermural internal international internationalist
  internationalistic internecine interoceptive interoperable interpersonal interplanetary
  interpretable interpretative interpreted interpretive interracial interred interrelated
  interrogative interrogatory interrupted interscholastic interschool intersectant intersectional
  intersexual interspecies interspecific interstate interstellar interstitial intertidal intertribal
  intervertebral intervocalic interwar interwoven intestate intestinal intimal intimate intimidated
  intolerable intolerant intoned intoxicant intoxicated intracellular intracerebral intracranial
  intractable intradepartmental intradermal intradermic intragroup intralinguistic intralobular
  intramolecular intramural intramuscular intransigent intransitive intrapulmonary intrasentential
  intraspecies intraspecific intrastate intrauterine intraventricular intrepid intricate intrinsic
  introductory introjected introspective introuvable introversive introverted introvertive intrusive
  intuitionist intuitive intumescent inundated inured inutile invalid invalidated invaluable
  invariable invariant invasive inventive inverse invertebrate inverted invertible investigative
  investigatory inveterate invigorated invincible inviolable inviolate invisible invitational
  invitatory involucrate involuntary involute involved invulnerable inward inwrought iodinated
  iodised iodized ionic ionised ionized ionospheric ipsilateral irascible irate irenic iridescent
  iridic iritic irksome iron ironclad ironed ironic ironlike ironshod irrational irreclaimable
  irreconcilable irrecoverable irredeemable irreducible irrefutable irregular irrelevant
  irremediable irremovable irreparable irreplaceable irrepressible irreproachable irreproducible
  irresistible irresolute irresponsible irretrievable irreverent irreversible irrevocable
  irrevokable irrigable irritable irritated irritative irruptive ischaemic ischemic isentropic
  isobaric isobilateral isochronal isoclinal isoclinic isocyclic isogonic isolable isolated
  isolationist isolationistic isomeric isometric isomorphic isopteran isosceles isosmotic isothermal
  isothermic isotonic isotopic isotropic isthmian italic iterative itinerant iv ivied ix ixc ixl
  jackbooted jade jaded jailed jammed jangly janitorial jaundiced jawed jejune jelled jellied
  jellylike jerkwater jet jeweled jewelled jiggered jihadi jilted jingly jingoistic jinxed jocose
  jocular jocund joined joint jointed jokey jolted jouncy journalistic jovial jubilant judgemental
  judgmental judicable judicial jugular jumbled jumbo junior jural juridic jurisdictional
  jurisprudential juristic justifiable justificative justificatory justified juvenile juxtaposed k
  kabbalistic kafkaesque kaleidoscopic kaput karmic karyokinetic katabatic katabolic katharobic
  kayoed keeled kempt kept ketogenic key keyed khaki kielbasy killable kilted kin kinaesthetic
  kindhearted kindled kindred kinesthetic kinetic kinglike kissable kitschy kleptocracy knackered
  knifelike knightly knitted knobbed knobbly knockabout knockdown knockout knotted knowable
  knowledgeable known kosher kyphotic l labeled labelled labial labiate labile labored laboured
  labyrinthian labyrinthine laced lacelike lacerate lacerated lacertilian lachrymal lachrymatory
  lachrymose laciniate lackluster lacklustre laconic lacrimal lacrimatory lacteal lactic lactogenic
  lacustrine laden ladened ladylike laggard laic laid lambent lamblike lamebrained lamellibranch
  lamentable lamented laminal laminar lamplit lanate lancelike lanceolate lancinate landed
  landlocked landlubberly landscaped languid laniary laparoscopic lapidarian lapidary lapsed
  larboard largehearted larger larghetto larghissimo largo larval laryngeal laryngopharyngeal last
  lateen latent later lateral latest lathery latinate latitudinal latitudinarian latter latticed
  latticelike laudable laudatory laughable laureate laureled laurelled lavatorial lavender laxative
  lay layered leaded leaden leafed leaflike leakproof leal learnable learned leased leathered
  leatherlike leathery leaved leavened lee leechlike leeward leftist leftmost leftover legal
  legalistic legato legendary legged legible legion legislative legitimate leglike leisured
  leisurely lemonlike lemony lendable lengthened lengthways lengthwise lenient lenitive lenten
  lentic lenticular lentiform lentiginose lentissimo lento leonine lepidote leprose leptorhine
  leptorrhine leptorrhinian leptorrhinic leptosporangiate lesbian lessened lesser lethal lethargic
  lettered level levelheaded levorotary levorotatory lexicalised lexicalized lexicographic
  lexicostatistic li liable liberal liberalistic liberated libertine libidinal licenced licensed
  licit licked lidded liege lienal lifelike lifelong lifesize lifted lighted lightfaced lightheaded
  lighthearted lightninged lightproof lightsome lightweight lii liii likable likeable liked lilac
  lilliputian limacine limacoid limbed limber limbic limited limpid lineal linear lined linefeed
  linelike lingual linguistic lingulate linked lionhearted liplike lipophilic lipotropic lipped
  lippy liquefiable liquefied liquescent liquid liquifiable liquified lissom lissome listed
  listenable lit lite literal literary literate lithesome lithic lithographic lithomantic
  lithophytic littered littler littoral liv livable liveable liveborn livelong liver liveried livery
  livid loadable loaded loath loathsome lobar lobate lobated lobed lobular local localised localized
  located lockable loco locomotive locomotor logarithmic loggerheaded logistic logogrammatic
  logographic lone lonesome longhand longitudinal longsighted longtime looseleaf loosened looted
  lopsided lordotic lossy lost loth lotic louche loudmouthed louvered louvred lovable loveable loved
  lovelorn loverlike loverly lovesick lovesome lowborn lowbred lowbrow lowbrowed lowercase lowered
  lowermost lowest lowland lowset lubberly lubricated lucent lucid lucifugal lucrative luculent
  lucullan lukewarm lumbar lumbosacral luminescent lumpen lunar lunate lunatic lunisolar lupine
  lurgy lurid luteal luxe luxuriant lv lvi lvii lviii lx lxi lxii lxiii lxiv lxv lxvi lxvii lxviii
  lxx lxxi lxxii lxxiii lxxiv lxxv lxxvi lxxvii lxxviii lxxx lxxxi lxxxii lxxxiii lxxxiv lxxxv
  lxxxvi lxxxvii lxxxviii lymphatic lymphocytic lymphoid lyonnaise lyophilised lyophilized lyrate
  lyric lysogenic lysosomal m macabre macaronic macerative machinelike macho macrencephalic macro
  macrobiotic macrocephalic macrocosmic macroeconomic macromolecular macroscopic maculate madcap
  maddened made magenta maggoty magic magicked magisterial magnetic magnetisable magnetised
  magnetizable magnetized magnificent magnified magniloquent maiden maidenlike maidenly mailed
  maimed main mainstreamed maintainable maintained majestic major majuscular majuscule makeshift
  maladaptive maladjusted maladjustive maladroit malapropos malarial malcontent male maledict
  malefic maleficent malevolent malformed malign malignant malleable malnourished malposed malted
  maltreated mammalian mammary mammoth manageable managerial mandatory mandibular mandibulate
  mandibulofacial maneuverable mangey mangled maniac maniacal manic maniclike manifest manifold
  manipulable manipulative manky manlike manned mannered mannerly manoeuvrable manorial manque
  mansard mantic mantled manual manufactured many maplelike marbled marbleised marbleized marginal
  marine marital maritime marked marketable marly marmoreal marmorean maroon marooned marred
  marriageable married marsupial martial masculine masked masochistic masonic mass massive masted
  master mastered masterly mastoid mastoidal masturbatory mat matched mated material materialistic
  maternal maternalistic matey matriarchal matriarchic matricentric matricidal matrilineal
  matrilinear matrimonial matronly matt matte matted maturational matured matutinal maudlin mauve
  maverick maxed maxi maxillary maxillodental maxillofacial maxillomandibular maximal maximum
  mayoral mazed meager meagerly meagre mealymouthed meanspirited measurable measured mechanic
  mechanised mechanistic mechanized meddlesome mediaeval medial median mediate mediated mediatorial
  mediatory medicative medicinal medicolegal medieval mediocre meditative medium medullary
  medullated medusoid meet megakaryocytic megalithic megaloblastic megalomaniacal megalomanic
  megascopic meiotic melancholic melancholy meliorative mellisonant mellowed melodic melodramatic
  meltable melted membered memorable mendicant menial meningeal menopausal mensal menstrual
  mensurable mensural mental mentholated mephistophelean mephistophelian mephitic mercantile
  mercenary mercerised mercerized merchantable mercurial mercuric merged meridian meridional
  meritable merited meritocratic mesenteric meshed meshuga meshugga meshugge meshuggeneh meshuggener
  mesial mesic mesmeric mesmerised mesmerized mesoblastic mesodermal mesolithic mesomorphic mesonic
  mesophytic messianic metabolic metacarpal metacentric metagrabolised metagrabolized metagrobolised
  metagrobolized metal metallic metallike metalloid metallurgic metameric metamorphic metaphoric
  metastable metastatic metatarsal meteoric meteoritic meteorologic methylated metonymic metric
  metropolitan mettlesome miasmal miasmic micro microbial microbic microcephalic microcosmic
  microcrystalline microeconomic microelectronic micrometeoric micrometeoritic micropylar
  microscopic microsomal microwavable microwaveable mid middle middlemost midget midi midland
  midmost midsized midway midweekly midwestern midwived miffed migrant migrational migratory milch
  militant militarised militaristic militarized military milklike milled millenarian millenary
  millennial millennian million millionth mimetic mimic minatory minded mined mineral mini miniature
  minimal minimalist minimized minimum miniscule ministerial ministrant minor mint minus minuscular
  minuscule miotic mired mirky mirrored mirrorlike misanthropic misappropriated misbegot misbegotten
  misbranded miscible misclassified miserable miserly misfortunate misguided mislabeled mislaid
  mismatched mismated misogynic misogynistic misplaced misrelated misrepresented missed misshapen
  missional missionary mistakable mistaken mistreated misunderstood misused mithraic mithraistic
  mitigable mitigated mitigative mitigatory mitochondrial mitotic mitral mixable mixed mkay mnemonic
  mnemotechnic moated mobile moblike mock mod modal model modeled moderate moderato modern moderne
  modernised modernistic modernized modest modifiable modified modular modulated moggy moire molal
  molar moldable molded molecular molten momentary monarchal monarchic monarchistic monastic
  monatomic monaural moneran monetary moneyed mongoloid monied monistic monitory mono monoatomic
  monocarboxylic monocarpic monochromatic monochrome monochromic monocled monoclinal monoclinic
  monoclonal monocular monodic monogenic monogynic monolingual monolithic monomaniacal monometallic
  monomorphemic mononuclear mononucleate monophonic monoploid monopolistic monopteral monosyllabic
  monotheistic monotone monotonic monotypic monounsaturated monovalent monovular monozygotic
  monsoonal montane monthlong monthly monumental moonlike moonlit moonstruck moot mopey moral
  moralistic morbid morbific morbilliform mordant morganatic moribund moronic morose morphemic
  morphologic morphophonemic mortal mortgaged mortified mortuary mosstone motherlike motherly
  mothproof mothy motile motional motivated motivational motivative motive motley motor motored
  motorial motorised motorized mottled mountable mounted mouselike mousey moustached moustachioed
  mouthlike movable moveable moved mown much mucinoid mucoid mucoidal mucopurulent mucosal mucose
  muddied muddled muddleheaded muffled mullioned multicellular multicolor multicolored multicolour
  multicoloured multicultural multidimensional multidisciplinary multiethnic multifaceted
  multifactorial multiform multilane multilateral multilayered multilevel multilingual multinational
  multinomial multinucleate multipartite multiparty multiphase multiple multiplex multiplicative
  multiplied multipotent multipurpose multiracial multistorey multistoried multistory multivalent
  multivariate multiyear mum mundane municipal munificent mural murdered murine muscular
  musculoskeletal must mustached mustachioed mutable mutafacient mutagenic mutant mutational
  mutative muted mutilated muttony mutual mutualist myalgic myelic myelinated myelinic myeloid
  myocardial myoid myopathic myopic myotic myotonic myriad myrmecophytic mysophobic mystic mystified
  mythic mythologic naiant naif naked nameable nanocephalic napped narcissistic narcoleptic narcotic
  narcotised narcotized narial narky narrative narrowed nary nasal nascent nasopharyngeal natal
  national nationalist nationalistic nationwide native nativist nativistic natriuretic natural
  naturalised naturalistic naturalized naturistic nauseated naval navicular navigable navigational
  neandertal neanderthal nearby nearsighted nebular nebulose necessary necked necklike necromantic
  necrotic nee needed needled needlelike negative neglected negligent negligible negotiable negro
  negroid neighborly neighbourly neither neo neoclassic neoclassicist neoclassicistic neoliberal
  neolithic neonatal neoplastic neotenic nephritic nephrotoxic nepotistic neritic nescient nestled
  net nether nethermost netlike nett netted nettled nettlesome networklike neural neuralgic
  neurasthenic neuroanatomic neuroendocrine neurogenic neuroglial neurologic neuromotor
  neuromuscular neuronal neuronic neuropsychiatric neurotic neurotoxic neurotropic neuter neutered
  neutral neutralised neutralized newborn newfangled newfound newsworthy next nibbed niffy niggardly
  nighted nightlong nightly nihilistic nilpotent nimby nine ninefold ninepenny nineteen nineteenth
  ninetieth ninety ninth nisi nitid nitric nitwitted no nocent nociceptive noctilucent nocturnal
  nodal noddy nodular nodulated noduled nodulose noetic noisome nomadic nominal nominalistic
  nominated nominative nomothetic nonabrasive nonabsorbent nonabsorptive nonacademic nonadaptive
  nonaddictive nonadhesive nonadjacent nonadjustable nonadministrative nonadsorbent nonadsorptive
  nonaged nonagenarian nonaggressive nonalcoholic nonaligned nonallergic nonappointive nonarbitrable
  nonarbitrary nonarboreal nonassertive nonassignable nonassociative nonastringent nonathletic
  nonautomotive nonbasic nonbelligerent nonbreakable nonburnable noncaloric noncarbonated noncausal
  noncausative noncellular nonchalant nonchargeable nonchristian noncivilised noncivilized
  noncollapsable noncollapsible noncollectable noncolumned noncombatant noncombinative
  noncombustible noncommercial noncommissioned noncommittal noncommunicable noncompetitive
  noncompliant noncomprehensive nonconcentric nonconductive nonconformist nonconsecutive
  nonconstructive noncontributory noncontroversial nonconvergent nonconvertible noncorrosive
  noncrucial noncrystalline noncumulative noncurrent noncustodial noncyclic nondairy nondeductible
  nondemocratic nondenominational nondepartmental nondescript nondestructive nondetachable
  nondeterministic nondigestible nondisciplinary nondiscriminatory nondisposable nondramatic none
  nonechoic noneducational noneffective noneffervescent nonelastic nonelected nonelective
  nonelectric nonempty nonenforceable nonenzymatic nonequivalent nonessential nonexchangeable
  nonexclusive nonexempt nonexistent nonexplorative nonexploratory nonexplosive nonextant
  nonextensile nonfactual nonfat nonfatal nonfictional nonfigurative nonfinancial nonfissile
  nonfissionable nonflammable nonflavored nonflavoured nonfunctional nongovernmental nongranular
  nonhairy nonharmonic nonhereditary nonheritable nonhierarchic nonhuman nonimitative nonimmune
  noninclusive nonindependent nonindulgent nonindustrial noninflammatory noninflationary
  noninflected noninheritable noninstitutional noninstitutionalised noninstitutionalized
  nonintegrated nonintellectual noninterchangeable noninvasive nonionic nonionised nonionized
  nonjudgmental nonjudicial nonkosher nonleaded nonlegal nonlethal nonlinear nonlinguistic
  nonliteral nonliterary nonliterate nonmagnetic nonmalignant nonmandatory nonmaterial
  nonmechanistic nonmedicinal nonmetal nonmetallic nonmetamorphic nonmigratory nonmilitant
  nonmilitary nonmodern nonmonotonic nonmotile nonnative nonnatural nonnegative nonnegotiable
  nonnomadic nonnormative nonnuclear nonobjective nonobligatory nonobservant nonoccupational
  nonofficial nonoperational nonoperative nonoscillatory nonparallel nonparametric nonparasitic
  nonpareil nonparticulate nonpartisan nonpartizan nonpasserine nonperiodic nonperishable
  nonpersonal nonphotosynthetic nonplused nonplussed nonpolar nonpregnant nonprehensile
  nonprejudicial nonprescription nonproductive nonprofessional nonprofit nonprofitable
  nonprognosticative nonprogressive nonproprietary nonprotractile nonpsychoactive nonpublic
  nonpunishable nonpurulent nonracial nonracist nonradioactive nonrandom nonrational nonreactive
  nonreciprocal nonrecoverable nonrecreational nonredeemable nonrefillable nonreflective
  nonrefundable nonrenewable nonrepetitive nonrepresentational nonrepresentative nonresident
  nonresidential nonresilient nonresiny nonresistant nonresonant nonrestrictive nonreticulate
  nonretractable nonretractile nonreturnable nonreversible nonrhythmic nonrigid nonruminant
  nonsalaried nonscheduled nonscientific nonseasonal nonsectarian nonsecular nonsegmental
  nonsegregated nonsense nonsensitive nonsexual nonsignificant nonskid nonslip nonslippery nonsocial
  nonsovereign nonspatial nonspecific nonstandard nonsteroidal nonstick nonstop nonstrategic
  nonstructural nonsubjective nonsubmergible nonsubmersible nonsuccessive nonsuppurative nonsweet
  nonsyllabic nonsymbiotic nonsynthetic nontarnishable nontaxable nontelescopic nontenured
  nonterritorial nonthermal nontoxic nontraditional nontransferable nontranslational
  nontransmissible nontransparent nontrivial nonturbulent nonuniform nonunion nonunionised
  nonunionized nonuple nonverbal nonviable nonviolent nonvirulent nonviscid nonvisual nonvocal
  nonvocational nonvolatile nonvolatilisable nonvolatilizable nonvoluntary nonwashable nonwoody
  nordic normal normative normotensive north northbound northeast northeasterly northeastern
  northeastward northerly northern northernmost northmost northward northwest northwesterly
  northwestern northwestward nosed nosey nosocomial nosohusial nostalgic notable notarial notched
  noted noteworthy noticeable noticed notifiable notional nourished novel nth nuanced nubile nuclear
  nucleate nucleated nucleic nugatory null nullified numerable numeral numerate numeric nuptial
  nursed nurtural nurturant nutbrown nutlike nutrient nutritional nutritionary nutritive nuts
  nymphomaniac nymphomaniacal oaken oaten obdurate obedient obeisant obese objectionable objective
  oblanceolate oblate obligate obligated obligational obligatory obliged oblique obliterable
  obliterate obliterated oblong obovate observable observant observational observed obsessed
  obsessional obsessive obsolescent obsolete obstetric obstinate obstructed obstructive obtainable
  obtrusive occasional occidental occipital occluded occlusive occult occupational occupied
  occurrent oceanic oceanographic ocellated ocher ochre octagonal octal octangular octogenarian
  octosyllabic octuple ocular odored odoured oecumenic oedipal off offbeat offended offensive
  offhand offhanded official offshore offside offsides offstage ohmic oiled ok okay olden older
  oldline oleophilic oleophobic olfactive olfactory oligarchic olive olivelike olympian omissible
  omissive omnibus omnidirectional omnipotent omnipresent omniscient on oncologic one oneiric
  onetime online only onomastic onomatopoeic onomatopoetic onshore onside onstage ontogenetic
  opalescent opaline opencast opencut opened openhanded openhearted openmouthed operable operant
  operatic operational operationalist operative operculate operculated operose ophthalmic
  opinionated opinionative opponent opportune opportunist opportunistic opposable opposed opposite
  oppositive oppressed oppressive optative opthalmic optic optimal optimistic optimum optional
  opulent oracular oral orange orbicular orbiculate orbital orbitual orchestral orchestrated
  ordained ordered orderly ordinal ordinary organic organicistic organisational organised organismal
  organismic organizational organized orgasmic orgiastic oriental orientated oriented original
  originative ornamental ornate oropharyngeal orotund orphaned orphic orthodontic orthodox
  orthogonal orthographic orthomolecular orthopaedic orthopedic orthoptic orthostatic oscillatory
  oscine oscitant osmotic ossicular ossiculate ossified osteal ostensible ostensive osteopathic otc
  other otherwise otherworldly otic otiose ototoxic out outback outboard outbound outbred outcast
  outcaste outclassed outdated outdoor outdoorsy outer outermost outfitted outlaw outlawed outlined
  outmoded outmost outraged outre outrigged outright outside outsize outsized outspoken outspread
  outstretched outward oval ovarian ovate over overabundant overactive overage overaged
  overaggressive overall overarm overattentive overawed overblown overbold overburdened overbusy
  overcast overconfident overdelicate overdependent overdone overdressed overdue overeager
  overemotional overenthusiastic overexcited overfamiliar overfed overfond overgreedy overgrown
  overhand overhanded overhasty overhead overheated overindulgent overinflated overjoyed overladen
  overland overlarge overloaded overlooked overmodest overmuch overnice overnight overoptimistic
  overparticular overpriced overprotective overproud overqualified overrefined overripe oversea
  overseas oversensitive oversewn oversexed overshot oversize oversized overstaffed overstated
  overstrung overstuffed oversubscribed overt overturned overvaliant overweight overwrought oviform
  ovine ovoid ovular own owned oxidative oxidised oxidizable oxidized pacey pachydermal pachydermic
  pacific pacifist pacifistic packable packaged packed padded paederastic paediatric pagan paid
  pained paintable painted painterly paired palaeolithic palatable palatal palatalised palatalized
  palatial palatine palatoglossal paleolithic palindromic palingenetic palliative pallid pally
  palmar palmate palmatifid palmlike palpable palpatory palpebrate palpitant palsied panchromatic
  pancreatic pandemic pandurate panduriform panegyric paneled panicked panicky panicled paniculate
  panoplied panoptic panoramic pantalooned pantheist pantheistic pantomimic pantropic papal
  paperback paperbacked paperlike papery papillary papillate papilliform papillose papist papistic
  pappose parabolic paraboloidal paradigmatic paradisaic paradisal paradisiac paradisiacal parallel
  parallelised paralytic paralyzed paramagnetic parameterised parameterized parametric paramilitary
  paramount paranasal paranoid paranormal paraphrastic paraplegic parasitic parasiticidal
  parasympathetic parasympathomimetic parched pardonable parental parented parenteral parenthetic
  pareve parheliacal parhelic parietal paripinnate parked parky parliamentary parochial parotid
  paroxysmal parricidal parrotlike parted parthenogenetic partial partible participatory participial
  particolored particoloured particular particularised particularistic particularized particulate
  partisan partitive partizan parttime parturient partway parve parvenu parvenue paschal pass
  passable passant passe passee passerine passionate passive past pasted pastel pastelike
  pasteurised pasteurized pastoral pat patched patellar patelliform patent patented paternal
  paternalistic pathetic pathogenic pathologic patriarchal patriarchic patricentric patrician
  patricidal patrilineal patrilinear patrimonial patriotic patristic patronised patronized
  patronymic patterned paved pawky payable peaceable peaked peaky peanut pearlescent pebbly peccable
  peccant pectic pectinate pectineal pectoral peculiar pecuniary pedagogic pedal pedantic pedate
  pederastic pedestrian pediatric pedigree pedigreed pedunculate peeled peeved pejorative pelagic
  pelecypod pellucid peltate pelvic penal penciled pencilled pendant pended pendent penetrable
  penetrative penial penile peninsular penitent penitential penitentiary pennate pensionable pensive
  pent pentagonal pentangular pentasyllabic pentatonic pentavalent pentecostal penultimate penumbral
  peopled peppery peptic perceivable perceived perceptible perceptional perceptive perceptual
  percipient percussive perdurable peregrine peremptory perennial perfected perfectible perfervid
  perfoliate perforate perforated performative perfumed perfunctory perianal pericardiac pericardial
  perigonal perinasal perinatal perineal periodic periodontal periodontic peripatetic peripheral
  periphrastic peripteral perirhinal perishable peristaltic peristylar perithelial peritoneal
  periwigged permanent permeable permeant permeative permed permissible permissive permutable
  pernickety peroneal perpendicular perpetual perplexed persistent persnickety personable personal
  personalised personalized persuadable persuasible persuasive pertinent perturbed peruked pervasive
  perverse perversive perverted pessimal pessimistic pessimum pestered pestilent pestilential pet
  petaled petalled petallike petaloid petite petitionary petticoated petulant phagocytic phalangeal
  phallic phallocentric phantasmagoric phantasmal phantom pharisaic pharmaceutic pharmacologic
  pharmacotherapy pharyngeal phenomenal phenotypic philanthropic philatelic philharmonic philhellene
  philhellenic philistine philosophic phished phlegmatic phobic phocine phonemic phonetic phoney
  phonic phonogramic phonographic phonologic phooey phosphorescent phosphoric photic photoconductive
  photoelectric photoemissive photogenic photographic photometric photosensitive photostatic
  photosynthetic phototropic photovoltaic phrasal phreatic phrenetic phrenic phyletic phylliform
  phyllodial phylogenetic physiologic physiotherapeutic phytophagic pianissimo pianistic piano
  picaresque picayune pickled pictographic pictorial pictural pictured picturesque piebald piecemeal
  pied pierced pietistic piezoelectric pigheaded pilar pilary pillaged pillared pilose pimpled
  pinchbeck pinched pineal piney pinioned pinnate pinnated pinnatifid pinnatisect pinstriped piquant
  piscatorial piscatory piscine pissed pistillate pitched pitiable pitted pituitary pivotal
  pixilated pizzicato placable placative placatory placeable placed placental placid placoid
  plagiarised plagiaristic plagiarized plagioclastic plaguey plaguy plainspoken plaintive planar
  planate plane planetal planetary plangent planktonic planned planoconcave planoconvex planographic
  plantal plantar planted plantigrade plantlike plastered plastic platelike platitudinal platonic
  platyrhine platyrhinian platyrrhine platyrrhinian platyrrhinic plausible plausive playable played
  pleased pleasurable plebby plebeian pledged plenary pleochroic pleomorphic pleonastic plethoric
  pleural pliable pliant plotted ploughed plowed plucked plugged plumaged plumate plumb plumbable
  plumbic plumed plumelike plumlike plumose plundered pluperfect plural pluralistic plus plutocratic
  plutonic pluvial pneumatic pneumococcal pneumogastric pneumonic poached pocked pocketable
  pockmarked podlike poetic poignant poikilothermic pointed pointillist pointillistic poised pokey
  polar polarographic polemic polished politic polluted poltroon polyatomic polychromatic polychrome
  polychromic polycrystalline polydactyl polygenic polyglot polygonal polyhedral polymeric
  polymorphemic polymorphic polynomial polyphase polyphonic polyploid polysemantic polysyllabic
  polysynthetic polytheistic polytonal polyunsaturated polyvalent pomaded poncy ponderable poorly
  pop popeyed popliteal popular populated porcine pornographic porose porphyritic port portable
  porticoed portrayed posed positionable positional positive positivist positivistic possessed
  possessive possible postal postcolonial postconsonantal postdiluvian postdoctoral posted posterior
  postexilic postganglionic postglacial postgraduate posthypnotic postictal postindustrial
  postmenopausal postmeridian postmillennial postmodern postmodernist postmortal postmortem
  postnasal postnatal postnuptial postoperative postpaid postpartum postpositive postprandial
  postsynaptic postulational postural postwar potable potbellied potbound potent potential potholed
  potted pouched pouchlike powdered powdery powered practicable practiced practised praetorial
  praetorian pragmatic praiseworthy prandial preadolescent preanal preassigned precast precative
  precatory precautional precautionary precedent precedented precedential precipitant precipitate
  preclusive precocial precognitive precolonial preconceived preconcerted preconditioned precooked
  precooled precordial precursory predatory predefined predestinarian predestinate predestined
  predetermined predicable predicative predictable predictive predigested predisposed predominant
  predominate preeminent preemptive preexistent prefab prefaded prefatorial prefatory prefectural
  preferable preferent preferential preferred prefigurative preformative prefrontal pregnant
  prehensile prehistoric preinstalled prejudiced prejudicial prelapsarian preliminary preliterate
  premarital premature premeditated premenopausal premenstrual premier premiere premium premonitory
  prenatal prenominal prenuptial preoccupied preoperative preowned prepackaged prepacked prepaid
  preparative preparatory prepared preponderant prepositional preprandial prepubertal prepubescent
  prepupal prerecorded prerequisite presbyopic prescient prescribed prescription prescriptive
  present presentable presentational preservable preservative preserved preset presidential
  presocratic pressed pressor prestissimo presto presumable presumptive presymptomatic preteen
  pretend pretended preternatural pretorial pretorian prevalent prevenient preventable preventative
  preventible preventive prewar priapic pricey priestlike prima primaeval primal primary prime
  primed primeval primitive primo primordial principal principled printable prior prismatic
  prisonlike pristine privileged prize pro proactive probabilistic probable probational probationary
  probative probatory problematic procaryotic procedural processable processed processional
  proclaimed proconsular procreative procumbent procurable prodigal prodromal prodromic producible
  productive profanatory profane profaned professed professional professorial proficient profitable
  profligate profuse progestational prognathic prognostic prognosticative programmatic progressive
  prohibited prohibitive prohibitory proinflammatory projected projectile prokaryotic prolate
  proletarian prolific prolix prolonged prolusory prominent promissory promotional promotive
  promulgated prone pronged prongy pronominal pronounceable pronounced pronuclear proof proofed
  propaedeutic propagandist propagandistic propagative propellant propellent propertied prophetic
  prophylactic propitiative propitiatory proportionable proportional proportionate propositional
  proprietary proprietorial proprioceptive propulsive prosaic proscribed prosocial prosodic
  prospective prospicient prostate prostatic prosthetic prosthodontic prostrate prostyle protanopic
  protean protected protective proteolytic proterozoic protestant proto protogeometric protoplasmic
  prototypal prototypic protozoal protozoan protozoic protracted protractible protractile
  protrusible protrusile protrusive protuberant provable proved proven provencal proverbial
  provident providential provincial provisional provisionary provisory provocative provoked prox
  proximal proximate proximo prudent prudential prurient précised pseudo pseudohermaphrodite
  pseudohermaphroditic pseudoperipteral pseudoprostyle pseudoscientific pseudy psychedelic
  psychiatric psychic psychoactive psychoanalytic psychogenetic psychogenic psychokinetic
  psycholinguistic psychometric psychomotor psychoneurotic psychopathic psychopathologic
  psychosexual psychosomatic psychotherapeutic psychotic psychotropic pubertal puberulent pubescent
  pubic public publicised publicized publishable published pucka puddingheaded pudendal puerile
  puerperal puff puffed pugilistic puissant pukka pulmonary pulmonic pulverised pulverized pumped
  punctual puncturable punctured pungent punic punishable punished punitive punitory pupal pupillary
  puppylike purblind purchasable pureblood pureblooded purebred purgative purgatorial puristic
  puritanic purposive pursuant pursued purulent pustular pustulate putative putdownable putrefacient
  putrefactive putrefiable putrescent putrescible putrid puzzled pyaemic pycnotic pyemic pyknic
  pyknotic pyloric pyogenic pyramidal pyramidic pyrectic pyretic pyroelectric pyrogallic pyrogenetic
  pyrogenic pyrographic pyrolignic pyrolytic pyrotechnic pyrrhic qabalistic quack quadrangular
  quadraphonic quadrasonic quadrate quadratic quadrennial quadrilateral quadrillionth quadripartite
  quadriphonic quadrisonic quadruped quadrupedal quadruple quadruplex quadruplicate quaky qualified
  qualitative quality quantal quantifiable quantitative quantized quarantined quarrelsome quartan
  quarterly quartzose quasi quaternary quaternate quavery queenlike quelled quenchable quenched
  questionable quickset quicksilver quiescent quilted quincentenary quincentennial quinquefoliate
  quintessential quintillionth quintuple quits quivery quixotic quondam quotable quotidian qwerty
  rabbinic rabid racemose rachitic racial racist raddled radial radiant radiate radio radioactive
  radiographic radiolucent radiometric radiopaque radiophonic radiosensitive radiosurgery
  radiotelephonic raftered rainproof raisable raiseable raised rallentando ramate ramose rampant
  ramshackle rancid random randomised randomized ranked ransacked ransomed raped rapt raptorial
  rarefied rarified rascally ratable rateable ratified ratiocinative rational rationalist
  rationalistic rationed ratlike rattlebrained rattled rattlepated ravaged rawboned razed razorback
  reachable reactionary reactionist reactive readable realisable realised realistic realizable
  realized reanimated rear rearmost rearward reasonable reasoned reassured rebarbative reborn
  recalcitrant receivable received receptive recessed recessional recessionary recessive
  rechargeable recherche reciprocal reciprocative reciprocatory reclaimable reclaimed recluse
  reclusive recognisable recognised recognizable recognized recollective recombinant recommendable
  recompiled reconcilable reconciled recondite reconfigured reconstructed reconstructive recorded
  recoverable recovered recreant recreational recriminative recriminatory recrudescent rectal
  rectangular rectifiable rectified rectilineal rectilinear rectosigmoid recumbent recuperative
  recurrent recursive recurvate recurved recusant recyclable redbrick reddened redeemable redeemed
  redemptional redemptive redemptory redheaded redistributed redolent redoubled redoubtable reduced
  reducible reductionist reductive redundant redux reedlike reefy reentrant referable referenced
  referent referential refillable refined reflationary reflected reflective reflex reflexed
  reflexive reformable reformative reformatory reformatted reformed reformist refractile refractive
  refractory refreshed refrigerant refrigerated refulgent refundable refutable regal regardant
  regenerate regenerative regent regicidal regimental regimented regional registered regnant
  regressive regrettable regular regulated regulation regulative regulatory rehabilitative
  reimbursable reincarnate reinforced reinitialised reinitialized reinvigorated reiterative rejected
  rejective relatable related relatiative relational relative relativistic relaxant relaxed
  releasable relevant reliable reliant relieved relinquished relivable relocatable relocated
  reluctant remarkable remediable remedial reminiscent remiss remittent removable removed
  remunerated remunerative renal renascent renegade renegotiable renewable renewed reniform renowned
  rentable rental renunciant renunciative reorganised reorganized repairable repand reparable
  repayable repeatable repeated repellant repellent repentant repetitive replaceable replete
  reportable reported reportorial reprehensible representable representational representative
  represented repressed repressive reproachable reprobate reproducible reproductive reptilian
  republican repudiative repugnant repulsive repurposed reputable requested required requisite
  resalable rescindable rescued resealable reserved resettled resident residential residual
  residuary resilient resinated resinlike resiny resistant resistible resistive resolute resolvable
  resolved resonant respectable respected respective respiratory resplendent respondent responsible
  responsive rested restive restorative restrained restricted restrictive resultant resupine
  resurgent resuscitated retained retaliative retaliatory retarded retentive reticent reticular
  reticulate retinal retired retractable retracted retractile retral retributive retributory
  retrievable retro retroactive retroflex retroflexed retrograde retrogressive retrorse
  retrospective retrousse returnable reusable revelatory revenant reverberant reverberative revered
  reverend reverent reverential reverse reversed reversible reversionary reversive revertible
  revised revitalised revitalized revivalistic revived revocable revokable revolutionary revolvable
  revolved rewindable rhapsodic rheologic rheumatic rheumatoid rheumy rhinal rhizoidal rhombic
  rhombohedral rhomboid rhomboidal rhymed rhythmic riant ribald ribbed ribbonlike ribbony riblike
  rickettsial riddled ridged ridgy rifled rigged rightist rightmost rigid riled rimed rimmed rimose
  ringed ringleted ringlike riparian ripened rippled risen risible risque ritardando ritenuto ritual
  ritualistic roadworthy roan roast roasted robed robotic robotlike rockbound rocklike rococo
  rodlike roentgenographic roiled rolled romaic romantic romanticist romanticistic roofed rootbound
  rooted ropey rose roseate rostrate rotary rotatable rotated rotational rotatory rotted rotund
  rouged roughdried roughened roughhewn roughshod roundabout rounded roundheaded routine royal
  rubber rubberlike rubbery rubbishy rubicund ruched rudimentary ruffianly ruffled rugose ruined
  ruled ruly ruminant ruminative rummy rumpled runaway runcinate runic runproof rupestral rural rush
  rushed rushlike rushy russet rust rusted rustic rustproof rustproofed rutted sabbatic sabertoothed
  sable saccadic saccharine sacculate sacculated sacerdotal sacked saclike sacral sacramental sacred
  sacrificeable sacrificial sacrosanct saddled sadistic sadomasochistic sagittal sagittate
  sagittiform said sainted saintlike salable salamandriform salaried saleable salient salientian
  saline salivary salmon salted saltlike salutary salvageable salverform salvific same samey
  sanative sanctified sanctionative sanctioned sandaled sandalled sandlike sandpapery sanguinary
  sanguine sanitary sanitised sanitized sapid sapiens sapient sapiential saponified sapphic sapphire
  sapphirine saprobic saprophytic saprozoic sarcastic sarcoid sarcolemmal sarcolemmic sarcosomal
  sardonic sarky sartorial satanic satay satellite satiable satiate satiated satiny satiric
  satisfactory satisfiable satisfied saturated saturnine satyric saurian saute sauteed savable
  saveable saved saxatile saxicoline scalable scalar scaled scalelike scalene scaley scalic
  scalloped scandent scaphoid scapose scapular scapulohumeral scared scarey scarlet scarred
  scatterbrained scattered scattershot scatty scenic scented sceptered sceptred scheduled schematic
  schismatic schizoid schizophrenic schlocky schmalzy scholarly scholastic schoolwide sciatic
  scientific scintillant sciolistic sclerosed sclerotic scopal scorbutic scorched scorned scotch
  scoundrelly scoured scrabbly scrambled screaky screwball scribal scrimy scripted scriptural
  scrivened scrotal scrub scrubbed sculpted sculptural sculptured sculpturesque scurfy seaborne
  seagirt sealed seamanlike seamanly seamed sear searchable seared seasick seasonable seasonal
  seasoned seated seaward seaworthy sec secluded seclusive second secondary secondhand secret
  secretarial secretive secretory sectarian sectional sectioned sectorial secular sedative sedentary
  sedgelike sedgy sedimentary seductive seeable seeded segmental segmented segregated seigniorial
  seismal seismic seismographic seismologic select selected selective self selfsame sellable
  semantic semestral semestrial semiabstract semiannual semiaquatic semiarid semiautomatic
  semicentenary semicentennial semicircular semicomatose semiconductive semidark semidetached
  semiformal semihard semiliquid semiliterate semilunar semimonthly seminal seminude semiofficial
  semiopaque semiotic semiparasitic semipermanent semipermeable semiprivate semipublic semiretired
  semirigid semiskilled semisoft semisolid semisweet semisynthetic semiterrestrial semitransparent
  semitropic semiweekly sempiternal senatorial senescent senile senior sensate sensational
  sensationalistic sensed sensible sensitised sensitive sensitized sensorial sensorimotor
  sensorineural sensory sensual sent sentential sentient sentimental sepaline sepaloid separable
  separate separated separatist separative septal septate septic septicaemic septicemic septrional
  septuple sepulchral sequent sequential sequestered sequined sequinned seraphic serflike serial
  serialisable serializable sericultural seriocomic serologic serpentine serrate serrated serried
  serrulate serviceable servile servo sesquipedalian sessile set setose settable settled seven
  sevenfold seventeen seventeenth seventh seventieth seventy severable several severed sewed sewn
  sexagenarian sexagesimal sexed sexist sextuple sexual shackled shaded shadowed shagged shakable
  shakeable shakedown shaken sham shamanic shamanist shamanistic shambolic shamed shamefaced shaped
  sharable shareable shared sharpened shattered shatterproof shaved shaven sheared sheathed shed
  sheeplike sheetlike shelflike shelfy shelled shellproof sheltered shelvy shielded shimmery
  shipboard shipshape shitfaced shivery shlocky shoaly shockable shocked shod shodden shoed
  shopsoiled shopworn shoreward shorn shortened shorthand shorthanded shortsighted shot shouldered
  shouted showery shredded shrieked shrimpy shrinkable shriveled shrivelled shrunken shuddery shut
  shuttered sibilant sibyllic sibylline sicced side sidearm sidelong sidereal sideways sighted
  sigmoid sigmoidal sign signal signed significant significative silenced silken silklike silvan
  silver silvern silvery simian similar simpleminded simplex simplified simplistic simulated sinewy
  singable single singsong singular sinister sinistral sinistrorsal sinistrorse sinkable sintered
  sinuate sinusoidal sissified sisterlike sisterly situated situational six sixfold sixpenny sixteen
  sixteenth sixth sixtieth sixty sizable size sizeable sized skanky skeletal skew skewed skilled
  skim skimmed skinned skint skintight skyward slain slaked slanted slapdash slaphappy slapstick
  slashed slatey slatternly slavelike sleepyheaded sleety sleeved sliced slicked slimed slippered
  slipshod slithery slivery slobbery sloped slopped sloshed slubbed slumbery slurred smaller smashed
  smitten smoked smokey smoochy smoothbore smoothed smoothened smothered smuggled snafu snakelike
  snarled sneak sneezy sniffly snorty snowbound snowshed snub snuff snuffly snuggled soaked
  sobersided sociable social socialised socialist socialistic socialized societal sociobiologic
  sociocultural socioeconomic sociolinguistic sociopathic sodden softened softheaded softhearted
  soigne soignee soiled solar sold soldierlike soldierly sole soled solidified solipsistic solitary
  solo soluble solvable solved solvent somatic somatogenetic somatogenic somatosensory somber sombre
  some sometime somnific somnolent sonant songlike sonic sonsie sonsy sophistic sophisticated
  sophomore sophomoric soporific sopranino soprano sorbed sorbefacient sordid sororal sorrel sorted
  sortied sought soundable soundproof soured soused south southbound southeast southeasterly
  southeastern southeastward southerly southern southernmost southmost southward southwest
  southwesterly southwestern southwestward sovereign sown sozzled spaced spacey spacial
  spaciotemporal spangled sparkly spartan spasmodic spastic spatial spatiotemporal spattered
  spatulate spavined spayed speakable specced special specialised specialistic specialized
  specifiable specific specified specked speckled spectacled spectacular spectral spectrographic
  spectrometric spectroscopic specular speculative spellbound spendable spendthrift spent spermatic
  spermicidal spheric spheroidal sphingine spic spicate spick spiderlike spiderly spidery spiked
  spikelike spinal spinnable spinnbar spinose spiral spirant spirited spiritual spiritualist
  spiritualistic spiry splanchnic splashed splattered splay splayfoot splayfooted splenetic splenic
  splinterproof splintery split splotched spoilable spoiled spoilt spoken spondaic spongelike
  sporadic sportive sportsmanlike spotted spousal sprawly spread spreadable sprigged springlike
  sprouted spumy spurned squab squabby squally squamulose squandered squared squashed squatty
  squawky squeezable squelched squelchy squidgy squiggly squinched stabile stabilised stabilized
  staccato stacked staged stagey stagflationary stagnant stainable stained stalemated stalked
  stalwart staminate standard standardised standardized standby standpat stannic staphylococcal
  staple star starboard starchlike starkers starlike starlit starred startled starved statant stated
  statesmanlike statesmanly statewide static stationary stative statuary statuesque statute
  statutory steadfast steadied steamed stearic steerable stellar stellate stemmatic stemmed
  stenographic stenosed stenotic stentorian stepwise stereo stereophonic stereoscopic stereotyped
  stereotypic sterile sterilised sterilized sternal sternutative sternutatory steroidal stewed
  stifled stigmatic stillborn stilted stimulant stimulated stimulative stipendiary stippled
  stipulatory stirred stitched stochastic stock stocked stockinged stoic stoichiometric stomachal
  stomachic stomatal stone stoned stonelike stoney stonkered stonyhearted stooped stoppable stopped
  stoppered storeyed storied stormbound stormproof stouthearted stovepiped straightarrow
  straightaway straightforward straightlaced strained strait straitlaced stranded strangled
  straplike strategic stratified stratospheric straw stray streaked streamlined streetwise
  strengthened strep streptococcal streptococcic stressed stretch stretchable stretched striate
  stricken strident strikebound stringent striped stripey stripped stripy stroboscopic strophic
  struck structural structured strung stubbled stubbly stuck studded studied stuffed stung stunned
  stunted stupefied stylised stylistic stylized styptic suasible subacid subacute subalpine
  subaltern subaquatic subarctic subartesian subatomic subclavian subcontinental subduable subdued
  subdural subfusc subgross subhuman subjacent subject subjective subjugable subjugated subjunctive
  sublimate sublimated sublimed subliminal sublingual subliterary sublittoral sublunar sublunary
  submarginal submarine submerged submergible submersed submersible submicroscopic submissive
  subnormal subocean suboceanic subocular suborbital subordinate subordinative subpar subscribed
  subscript subsequent subservient subsidiary subsidised subsidized subsonic substandard substantial
  substantiative substantival substantive substituent substitutable substitute subsurface
  subterminal subterranean subtractive subtropic suburban suburbanised suburbanized subversive
  successive succinic succulent such suchlike suckled suctorial sudden sudorific suety sufferable
  sufficient suffocative suffrutescent suffusive sugared suggestible suggestive suicidal suitable
  suited sulcate sulfuretted sulfuric sulfurized sulphuretted sulphuric summary summational
  summative summery sumptuary sunbaked sunburned sunburnt sundried sundry sunk sunken sunlit sunrise
  sunset sunshiny sunstruck suntanned super superable superabundant superannuated supercharged
  superconductive supererogatory superfatted superficial superfine superhuman superimposed
  superincumbent superior superjacent superlative superlunar superlunary supermassive supernal
  supernatant supernatural supernaturalist supernaturalistic supernormal supernumerary superordinate
  superpatriotic superposable supersaturated superscript supersensitised supersensitive
  supersensitized supersonic supervised supervisory supine supplemental supplementary suppliant
  supplicant supplicatory supportable supported supportive supposable supposed suppositional
  suppressed suppressible suppressive suppurative supranational supranormal supraocular supraorbital
  suprasegmental supreme surd surefooted surface surficial surmisable surmountable surmounted
  surpliced surplus surprised surreal surrealistic surrogate surrounded survivable susceptible
  suspect suspected suspended suspensive sustainable sustained sustentacular susurrant swagger swart
  swayback swaybacked sweetened sweetheart swelled swellheaded sweltry swept sweptback swingy swishy
  switchable swollen swordlike sworn sybaritic sycophantic syllabic syllabled syllogistic sylphic
  sylphlike sylvan symbiotic symbolic symmetric sympathetic sympathomimetic sympatric symphonic
  symptomatic synaesthetic synagogal synaptic syncategorematic synchronal synchronic synchronised
  synchronized synclinal syncopated syncretic syncretistic syndetic synecdochic synergetic
  synergistic synesthetic synoptic synovial synsemantic syntactic syntagmatic synthetic syphilitic
  syrupy systematic systemic systolic tabby taboo tabu tabular tacit taciturn tactile tactual tagged
  tailed taillike tailored tainted taken takeout talented taliped talismanic talkative tallowy
  taloned tamable tameable tamed tangential tangerine tangible tangled tanned tannic tantamount
  taped tapered tapestried tapped tardive tarsal tartaric tarty taskbar tasseled tasselled
  tatterdemalion tattered taupe taurine tautologic taxable taxonomic teachable teal tearaway teased
  technocratic technophilic technophobic tectonic teen teenage teenaged teentsy teetotal tegular
  telegenic telegnostic telegraphic telekinetic telemetered telepathic telephonic telescoped
  telescopic telltale tellurian telluric telocentric temperamental temperate tempered temporal
  temporary temptable ten tenable tenanted tenderhearted tenderised tenderized tenebrific tenfold
  tenor tensed tensile tensional tentacled tentacular tentative tenth tenured tepid teratogenic
  terefah terete terminable terminal terminated terminative ternary ternate terpsichorean terrene
  terrestrial terrible terrific terrified territorial tertian tertiary tessellated testable
  testamentary testate tested testicular testimonial tetanic tethered tetragonal tetrahedral
  tetrametric tetravalent textbook textile textual textural textured thalassic thalloid thallophytic
  thawed theist theistic thematic then thenal thenar theocratic theoretic theosophic therapeutic
  thermal thermic thermionic thermodynamic thermoelectric thermogravimetric thermohydrometric
  thermolabile thermometric thermonuclear thermoplastic thermoset thermostatic thespian thickened
  thickheaded thickset thickspread thinkable thinned third thirdhand thirteen thirteenth thirtieth
  thirty thistlelike thoracic thoriated thoroughbred thousand thousandth threadbare threaded
  threadlike threatened three threefold threepenny threescore thrilled throated thrombosed
  thrombotic thronged through throwaway throwback thrown thumbed thunderstruck thundery thwarted
  thwartwise thyroid thyroidal thyrotoxic tibial tidal tied tiered tightfisted tightlipped tiled
  tillable tilled tilted timbered timed timestamped timeworn tined tinned tinpot tinseled tinselly
  tipped tippy tiptoe tiptop tiresome titanic titchy titillated titled titular titulary toasted tod
  toed togaed together togged toilsome token tolerable tolerant tomentose tomographic tonal toned
  tongued tonguelike tonic tonsorial tonsured toothed toothlike toothsome top topknotted topmost
  topnotch topographic topologic topped tops tormented torn toroidal torpid torrential torrid
  torsional tortured torturesome torulose total totaled totalistic totalitarian totemic totipotent
  tottery touchable touched toughened toupeed touristed touristy tousled towheaded toxic toxicant
  toxicologic trabeate trabeated trabecular trabeculate traceable tracheal trackable tracked
  tractable tractile tractive trademarked traditional traditionalist traditionalistic tragic
  tragicomic trainable trained tramontane trancelike transactinide transactional transalpine
  transatlantic transcendent transcendental transcontinental transcribed transcultural transdermal
  transdermic transeunt transferable transferrable transfixed transformable transformational
  transformed transgender transgendered transgenic transient transistorised transistorized
  transitional transitive transitory translatable translational translucent translunar translunary
  transmissible transmittable transmitted transmontane transmundane transmutable transnational
  transoceanic transonic transpacific transparent transphobic transplacental transplantable
  transpolar transportable transposable transposed transsexual transuranic transversal transverse
  transvestic transvestite trapezoidal trappable trapped traumatic travelable traveled travelled
  traversable treacly treasonable treasured treatable treated treble treed treelike tref trenchant
  trepid triaged triangular triangulate tribadistic tribal tributary tricentenary tricentennial
  trichromatic trichrome triclinic tricolor tricuspid tricuspidate tried triennial trifid trifoliate
  trifoliated trifoliolate trig trigonal trigonometric trihydroxy trilateral trilingual trilled
  trillion trillionth trilobate trilobated trilobed trimmed trimotored trinuclear trinucleate
  trinucleated tripartite tripinnate tripinnated tripinnatifid triple triplex triploid tripodal
  triskaidekaphobic tritanopic triumphal triumphant triune trivalent trivial trochaic trophic
  trophoblastic trophotropic tropic troubled troublesome trousered truant truculent truehearted
  truncate truncated trussed trusted tsarist tsaristic tubal tubed tubelike tubercular tuberculate
  tuberculoid tubular tucked tufted tumescent tumid tuppenny tuppeny turbaned turbid turbinate
  turbulent turfy turgid turned turreted turtlenecked tusked tussocky tutelar tutelary tutorial
  tuxedoed twee twelfth twelve twentieth twenty twiglike twilight twilit twilled twin twinkly
  twinned twisted twittery two twofold twopenny twoscore tympanic tympanitic typic typographic
  tyrannic tyrannicidal tzarist u ulcerated ulcerative ulnar ult ulterior ultimate ultimo ultra
  ultraconservative ultramarine ultramicroscopic ultramodern ultramontane ultranationalistic
  ultrasensitive ultrasonic ultraviolet umbellar umbellate umbelliform umber umbilicate umbrella
  umbrellalike umpteen umpteenth umptieth umteen umteenth unabashed unabated unable unabridged
  unabused unaccented unacceptable unaccepted unaccessible unaccompanied unaccomplished
  unaccountable unaccounted unaccredited unaccustomed unachievable unacknowledged unacquainted
  unacquisitive unactable unadaptable unadapted unaddicted unaddressed unadjustable unadjusted
  unadoptable unadorned unadulterated unadvertised unadvisable unadvised unaerated unaesthetic
  unaffected unaffectionate unaffiliated unaffixed unafraid unaged unaggressive unagitated unaided
  unaired unairworthy unalert unalienable unaligned unalike unallowable unalloyed unalterable
  unaltered unamended unanalyzable unanalyzed unangry unanimated unannealed unannounced unanswerable
  unanswered unanticipated unapologetic unappareled unapparent unappealable unappeasable
  unappendaged unappreciated unappreciative unapprehensive unapproachable unappropriated unapproved
  unarbitrary unarguable unargumentative unarmed unarmored unarmoured unarticulate unarticulated
  unartistic unary unascertainable unascribable unashamed unasked unassailable unassertive
  unassignable unassigned unassimilable unassimilated unassisted unassured unasterisked unattached
  unattackable unattainable unattended unattested unattired unattractive unattributable unattributed
  unauthentic unauthenticated unauthorised unauthorized unavailable unavenged unavoidable unavowed
  unawakened unaware unawed unbacked unbaffled unbaked unbalanced unbalconied unbanded unbaptised
  unbaptized unbarred unbarreled unbarrelled unbearable unbeatable unbeaten unbeholden unbeknown
  unbeknownst unbelievable unbeloved unbelted unbendable unbeneficed unbent unbiased unbiassed
  unbigoted unbitter unbleached unblemished unblended unblessed unbloody unbodied unbolted unbooked
  unbordered unborn unbothered unbound unbounded unbowed unbraced unbrainwashed unbranched unbranded
  unbreakable unbridgeable unbridled unbroken unbrushed unburdened unburied unburnished unbuttoned
  uncalled uncamphorated uncapped uncarbonated uncarpeted uncarved uncastrated uncatalogued
  uncategorised uncategorized uncaulked uncaused uncensored unceremonial uncertain uncertified
  unchained unchallengeable unchallenged unchangeable unchanged unchaperoned uncharacteristic
  uncharged uncharitable uncharted unchartered uncheckable unchecked unchewable unchristian
  unchristianly unchristlike uncial uncircumcised uncivil uncivilised uncivilized unclad unclaimed
  unclassifiable unclassified uncleaned uncleared unclimbable unclipped unclogged unclothed
  unclouded uncluttered uncoated uncoerced uncoiled uncollected uncollectible uncolored uncoloured
  uncolumned uncombable uncombed uncombined uncomely uncomfortable uncommercial uncommercialised
  uncommercialized uncommitted uncommunicative uncomparable uncompartmented uncompassionate
  uncompensated uncompetitive uncomplete uncompleted uncomplicated uncomplimentary uncompounded
  uncomprehended uncomprehensible unconcealed unconcerned unconditional unconditioned unconfessed
  unconfined unconfirmed unconformable unconformist unconfused uncongenial unconnected unconquerable
  unconquered unconscionable unconsecrated unconsidered unconsolable unconsolidated unconstipated
  unconstitutional unconstrained unconstricted unconstructive unconsumed unconsummated
  uncontaminated uncontested uncontrived uncontrollable uncontrolled uncontroversial unconventional
  unconverted unconvertible unconvinced uncooked uncool uncooperative uncoordinated uncordial
  uncorrectable uncorrected uncorrelated uncorroborated uncorrupted uncountable uncounted uncoupled
  uncousinly uncouth uncovered uncrannied uncreased uncreative uncropped uncrossed uncrowded
  uncrowned uncrushable uncrystallised uncrystallized uncultivable uncultivatable uncultivated
  uncultured uncurbed uncured uncurled uncurtained uncurved uncustomary uncut undamaged undatable
  undated undaunted undeceived undecidable undecided undecipherable undeciphered undeclared
  undecomposable undecomposed undecorated undedicated undefeated undefendable undefended
  undeferential undefiled undefinable undefined undelineated undelivered undemocratic
  undemonstrative undeniable undenominational undependable undepicted under underactive underage
  underappreciated underarm underbred underclass underclothed undercoated undercover underdeveloped
  underdone underdressed undereducated underemployed underfed underfunded underground underhand
  underhanded underhung underinflated underivative underived undermanned undermentioned undermost
  undernourished underpopulated underprivileged underrepresented undersea undersealed undersexed
  undershot undersize undersized underslung understaffed understandable understated understood
  underused underutilised underutilized underwater underway underweight underwired undescended
  undescriptive undeserved undesigned undesirable undesired undestroyable undetectable undetected
  undeterminable undetermined undeterred undeveloped undiagnosable undiagnosed undifferentiated
  undigested undignified undiluted undiminished undimmed undiplomatic undirected undischarged
  undisciplined undisclosed undiscouraged undiscoverable undiscovered undisguised undismayed
  undisputable undisputed undissolved undistinguishable undistinguished undistorted undistributed
  undisturbed undiversified undividable undivided undoable undocumented undogmatic undomestic
  undomesticated undone undoubted undrained undramatic undraped undrawn undreamed undreamt undressed
  undried undrinkable undue undulant undulate undulatory undyed undynamic uneager unearned unearthly
  uneatable uneconomic unedited uneducated uneffective unelaborate unelaborated unembarrassed
  unembellished unembodied unemotional unemphatic unemployable unemployed unenclosed unencumbered
  unended unendowed unendurable unenergetic unenforceable unenforced unengaged unenlightened
  unenlivened unenrgetic unenthusiastic unentitled unenviable unequal unequaled unequalised
  unequalized unequalled unequipped unequivocal unerasable unerect unessential unestablished uneven
  unexampled unexceeded unexcelled unexceptionable unexceptional unexchangeable unexcitable
  unexcited unexclusive unexcused unexhausted unexpansive unexpected unexpendable unexpended
  unexpired unexplainable unexplained unexploded unexploited unexplorative unexploratory unexplored
  unexportable unexposed unexpressed unexpressible unexpressive unexpurgated unextended unfaceted
  unfamiliar unfashionable unfastened unfathomable unfathomed unfattened unfavorable unfavourable
  unfazed unfeasible unfeathered unfed unfeigned unfeminine unfenced unfermented unfertile
  unfertilised unfertilized unfettered unfilled unfilmed unfiltered unfinished unfirm unfit unfixed
  unflappable unflavored unflavoured unflawed unfledged unflurried unflustered unfocused unfocussed
  unforced unforeseeable unforeseen unforested unforfeitable unforgettable unforgivable unformed
  unformulated unfortified unfortunate unfounded unframed unfree unfrequented unfretted unfrightened
  unfrosted unfrozen unfueled unfulfilled unfunctional unfunded unfunny unfurnished unfurrowed
  ungallant ungarbed ungarmented ungathered ungeared ungentle ungentlemanlike ungentlemanly
  ungetatable unglazed unglued ungovernable ungoverned ungraded ungrasped ungratified ungreased
  ungroomed ungual unguaranteed unguarded unguiculate unguiculated unguided ungulate ungulated
  ungummed ungusseted unhallowed unhampered unhardened unharmed unharvested unhatched unheaded
  unhealed unhearable unheard unheated unheeded unheralded unhewn unhindered unhinged unhomogenised
  unhomogenized unhoped unhuman unhurried unhurt unhygienic unicameral unicellular unicuspid
  unidentifiable unidentified unidimensional unidiomatic unidirectional unifacial unified unifilar
  unifoliate uniform uniformed unilateral unilluminated unimaginable unimaginative unimagined
  unimodal unimpaired unimpassioned unimpeachable unimpeded unimplementable unimplemented
  unimportant unimpregnated unimpressed unimpressionable unimpressive unimprisoned unimproved
  unincorporated unindustrialised unindustrialized uninebriated uninfected uninflected uninfluenced
  uninfluential uninformative uninformed uninhabitable uninhabited uninhibited uninitialised
  uninitialized uninitiate uninitiated uninjectable uninjured uninominal uninquisitive uninspired
  uninstallable uninstructed uninstructive uninsurable uninsured unintegrated unintelligent
  unintelligible unintended unintentional uninterested uninterpreted uninterrupted uninterruptible
  unintimidated unintoxicated unintrusive uninucleate uninventive uninvited uninvolved union
  unionised unionized uniovular uniovulate unipolar unironed unisex unisexual unitary united
  univalent univalve universal universalist universalistic univocal unjointed unjust unjustifiable
  unjustified unkempt unkept unkeyed unkindled unknowable unknowledgeable unknown unlabeled
  unlabelled unlaced unladylike unlamented unlatched unlaureled unlaurelled unleaded unlearned
  unleavened unlettered unlicenced unlicensed unlifelike unlighted unlikable unlike unlikeable
  unlimited unlined unlipped unlisted unlit unliterary unlittered unlivable unliveable unliveried
  unloaded unlobed unlocated unlocked unlovable unloved unlubricated unmade unmaintainable
  unmaintained unmalleable unmalted unmanageable unmanlike unmanned unmannered unmannerly unmapped
  unmarked unmarketable unmarred unmarried unmatchable unmatched unmated unmeant unmeasurable
  unmeasured unmechanised unmechanized unmediated unmedicative unmedicinal unmelodic unmelted
  unmemorable unmentionable unmentioned unmercenary unmerchantable unmerited unmilitary unmined
  unmingled unmissable unmissed unmistakable unmitigable unmitigated unmixable unmixed unmoderated
  unmodernised unmodernized unmodifiable unmodified unmodulated unmolested unmoral unmortgaged
  unmotivated unmotorised unmotorized unmounted unmourned unmovable unmoved unmown unmutilated
  unmyelinated unnameable unnamed unnatural unnaturalised unnaturalized unnavigable unnecessary
  unneeded unneighborly unneighbourly unnerved unneurotic unnotched unnoted unnoticeable unnoticed
  unnourished unnumberable unnumbered unnumerable unobjectionable unobjective unobligated
  unobservable unobservant unobserved unobstructed unobtainable unobtrusive unoccupied unoffensive
  unofficial unoiled unopen unopened unopposable unopposed unordered unorganised unorganized
  unoriented unoriginal unornamented unorthodox unowned unoxygenated unpackaged unpaid unpaintable
  unpainted unpaired unpalatable unparallel unparalleled unpardonable unparented unparliamentary
  unpartitioned unpassable unpasteurised unpasteurized unpatented unpatriotic unpatronised
  unpatronized unpatterned unpaved unpeaceable unpeeled unpeopled unperceivable unperceived
  unperceptive unperformed unpermed unpermissive unperplexed unpersuadable unpersuaded unpersuasive
  unperturbed unpictured unpicturesque unpierced unpigmented unpillared unplaced unplanned unplanted
  unplayable unpleasant unpledged unploughed unplowed unplumbed unpointed unpolished unpolluted
  unpopular unpopulated unportable unposed unpotted unpowered unpracticed unpractised unprecedented
  unpredictable unpredicted unpredictive unprejudiced unpremeditated unprepared unpresentable
  unpresidential unpressed unpreventable unpriestly unprincipled unprintable unprivileged
  unproblematic unprocessed unprocurable unproductive unprofessional unprofitable unprogressive
  unpromised unprompted unpronounceable unprophetic unprotected unprotective unprovable unproved
  unproven unprovided unprovocative unprovoked unpublishable unpublished unpunctual unpunished
  unpurified unqualified unquenchable unquestionable unquestioned unquotable unraised unranked
  unratable unrated unratified unreachable unreached unreactive unread unreadable unready unreal
  unrealised unrealistic unrealizable unrealized unreasonable unreceptive unreciprocated
  unrecognisable unrecognised unrecognizable unrecognized unreconcilable unreconciled
  unreconstructed unrecorded unrecoverable unredeemable unredeemed unreduced unrefined unreflected
  unreflective unreformable unreformed unrefreshed unregenerate unregenerated unregistered
  unregulated unrehearsed unrelated unrelaxed unreleased unreliable unrelieved unremarkable
  unremarked unremedied unremembered unremunerative unrenewable unrenewed unrentable unrepaired
  unrepeatable unrepentant unreplaceable unreportable unreported unrepresentative unrepresented
  unrepressed unreproducible unrequested unrequited unreserved unresistant unresolvable unresolved
  unrespectable unresponsive unrested unrestrained unrestricted unrestrictive unretentive
  unretrievable unrevealed unreverberant unrevised unrevived unrewarded unrhymed unrhythmic unrifled
  unrigged unrimed unripened unrivaled unrivalled unromantic unroofed unrouged unruffled unsaddled
  unsaid unsalable unsalaried unsaleable unsalted unsanctified unsanctioned unsanded unsanitary
  unsaponified unsarcastic unsated unsatiable unsatiated unsatisfactory unsatisfiable unsatisfied
  unsaturated unsaved unsavory unsavoury unscalable unscathed unscented unscheduled unscholarly
  unschooled unscientific unscratched unscripted unsealed unseamanlike unseamed unsearchable
  unseasonable unseasoned unseaworthy unsectarian unsecured unseductive unseeable unseeded unseen
  unseeyn unsegmented unsegregated unselected unselective unsensational unsent unsentimental
  unserviceable unservile unsettled unsexed unsexy unshackled unshaded unshadowed unshakable
  unshakeable unshaken unshaped unshapely unshapen unshared unsharpened unshaved unshaven unsheared
  unsheathed unshelled unshielded unshockable unshod unshoed unshorn unshrinkable unshuttered
  unsifted unsighted unsigned unsilenced unsinkable unsized unskilled unsloped unsmooth unsmoothed
  unsnarled unsociable unsocial unsoiled unsold unsoldierly unsolicited unsoluble unsolvable
  unsolved unsophisticated unsorted unsought unsoundable unsounded unsoured unsown unspaced
  unspeakable unspecialised unspecialized unspecific unspecified unspectacular unspent unspoiled
  unspoilt unspoken unsportsmanlike unspotted unstable unstaged unstained unstarred unstated
  unstatesmanlike unsterilised unsterilized unstilted unstinted unstirred unstoppable unstoppered
  unstrained unstratified unstressed unstructured unstrung unstuck unstudied unsuasible unsubdivided
  unsubduable unsubdued unsubmissive unsubstantial unsubstantiated unsubtle unsufferable unsugared
  unsuitable unsuited unsullied unsung unsupervised unsupportable unsupported unsupportive
  unsuppressed unsure unsurmountable unsurpassable unsurpassed unsurprised unsusceptible unsuspected
  unsustainable unswayed unsweet unsweetened unswept unsworn unsyllabic unsyllabled unsymbolic
  unsymmetric unsympathetic unsynchronised unsynchronized unsystematic untagged untainted untalented
  untalkative untamed untangled untanned untaped untapped untarnished untasted untaught untaxed
  unteachable untellable untempered untenable untenanted untended untested untethered unthawed
  unthematic unthinkable unthought untied untilled untimbered untipped untired untitled untoasted
  untold untoothed untouchable untouched untoughened untoward untraceable untracked untraditional
  untrained untrammeled untrammelled untransferable untranslatable untranslated untransmutable
  untraveled untravelled untraversable untraversed untreated untried untrimmed untrod untrodden
  untroubled untrustworthy untrusty untucked untufted unturned untutored untwisted ununderstood
  unusable unuseable unused unusual unutterable unuttered unvaccinated unvalued unvaned
  unvanquishable unvanquished unvaried unvarnished unveiled unvendible unvented unventilated
  unverbalised unverbalized unverifiable unverified unversed unvigilant unvindictive unvitrified
  unvoiced unvoluntary unvulcanised unvulcanized unwaged unwanted unwarmed unwarrantable unwarranted
  unwashed unwatchable unwaxed unweaned unwearable unwearied unweary unweathered unwebbed unwed
  unwedded unweighted unwelcome unwell unwholesome unwilled unwinnable unwished unwomanly unwonted
  unwooded unworkable unworkmanlike unworldly unworried unwounded unwoven unwrapped unwrinkled
  unwritten up upbeat upbound upcountry upcurved upended upfield upfront uphill upland uplifted
  upmarket upmost upper uppercase uppermost uppity upraised upright upscale upset upstage upstair
  upstairs upstart upstream uptight uptown upturned upward upwind uraemic urbanised urbanized
  urceolate uremic urethral urgent uric uricosuric urinary urogenital ursine usable useable used
  usual usufructuary uterine utile utilisable utilised utilitarian utility utilizable utilized
  utmost utopian utter utterable uttered uttermost uveal uvular uxorial v vacant vaccinated
  vacillant vacuolate vacuolated vagabond vagal vagile vaginal vagrant valedictory valent
  valetudinarian valetudinary valiant valid validated validatory valuable valued valved valvular
  vaned vanilla vanished vanquishable vapid vaporific vaporizable vaporized vapory vapourific
  vapourisable vapourised vapoury variable variant varicelliform varicolored varicoloured varicose
  varied variegated variform variolar variolic varnished vascular vasiform vasomotor vatic vaulted
  vegetal vegetational vegetative vegetive vehement vehicular veiled veinal veined veinlike velar
  velvet velvety venal vendable vendible venerable venereal venial venomed venose vented ventilated
  ventilatory ventral ventricose ventricular venturesome verbal verbalised verbalized verbatim
  verbose verboten verdant verifiable verificatory verified verisimilar veritable vermicular
  vermiculate vermiculated vermiform vermilion vermillion vernacular vernal verrucose versatile
  versed vertebral vertebrate verticillate verticillated vesicant vesicatory vesicular vestal vested
  vestiary vestibular vestigial vestmental vestmented veteran veterinary vexed vi viable vibrant
  vibrational vibratory vibrionic vicarial vicenary vicennial viceregal vicinal victimised
  victimized victorian viewable vigesimal vigilant vii viii vincible vindicated vindicatory
  vindictive vinegary violable violated violative violent violet viral virgin virginal viricidal
  virile virtual virtuoso virucidal virulent visaged visceral viscid viscoelastic viscometric
  viscosimetric viselike visible visionary visored visual visualised visualized vital vitiated
  vitrified vitriolic vituperative vivace vivisectional vocal vocalic vocational vocative voiced
  void voidable volant volar volatile volatilisable volatilised volatilizable volatilized volcanic
  volitional voltaic voluble volumed volumetric voluntary volunteer voluptuary volute voluted votive
  vowellike voyeuristic vulcanised vulcanized vulnerable vulpecular vulpine vulturine vulval vulvar
  wainscoted walleyed wanted wanton warlike warmblooded warmed warmhearted warped warriorlike
  wartlike washable washed waste wasted watchable waterborne watercress watered waterlogged
  waterproof waterproofed watertight waterworn wavelike waxed waxen waxlike wayward weakened weakly
  weaned weaponed wearable wearied wearisome weather weathered weatherly weatherproof weatherworn
  webbed weblike wed wedded wedged weeklong weekly weighted welcome weldable welfarist wellborn west
  westbound westerly western westernmost westmost westside westward whacked whatever whatsoever
  wheaten wheatmeal wheeled whiney whiplike whippy whiskered whiskery whispered whitened whitewashed
  whole wholehearted wholemeal wholesale wholesome whorled wideband widemouthed widespread widowed
  wifelike wifely wigged wildcat willowy wilted windblown windburned windburnt winded windswept
  windup windward winey winged winglike winnable wired wisplike witchlike withdrawn withered wizard
  wizardly wizen wizened woebegone wolflike womanlike won wonted wooded woolen woollen workable
  workaday workmanlike workshy world worldwide wormlike worn worried worrisome worse worsened
  worshipped worst worth worthwhile wound wounded woven wraithlike wrapped wrecked wriggly wrinkled
  wrinkleproof writable writhed writhen written wrongheaded wroth wrought x xc xci xcii xciii xciv
  xcl xcv xcvi xcvii xcviii xenogeneic xenophobic xeric xerographic xerophytic xi xii xiii xiv xix
  xl xli xlii xliii xliv xlv xlvi xlvii xlviii xv xvi xvii xviii xx xxi xxii xxiii xxiv xxix xxv
  xxvi xxvii xxviii xxx xxxi xxxii xxxiii xxxiv xxxv xxxvi xxxvii xxxviii yearlong yearly yeastlike
  yelled yellowed yellowy yogic yogistic yolked yon yonder younger yous yukky zaftig zappy zenithal
  zero zeroth zigzag zillion zincked zodiacal zoftig zoic zonal zonary zonked zoonotic zoophytic
  zygodactyl zygomatic zygomorphic zygotic zymoid zymolytic zymotic)
  (ADJ $AMEND (GRADE MINUS)))
(eery (ADJ $AMEND (USAGE RARE)))
((better closer earlier farther faster further later longer nearer nigher oftener quicker slower
  sooner worse)
  (ADV $AMEND (DEGREE CMP) (USAGE RARE)))
((best closest earliest farthest fastest furthest longest lowest nearest nighest quickest slowest
  soonest worst)
  (ADV $AMEND (DEGREE SUP) (USAGE RARE)))
(awful (ADV $AMEND (DOUBLE PLUS)))
((AD ASAP BC BCE CE COD OK PRN aback abaft abashedly abaxially abeam abed abhorrently abidingly
  abjectly ably abnormally aboard abominably aborad abortively about above aboveboard abrasively
  abreast abroad abruptly absently absentmindedly absolutely absorbingly abstemiously abstractedly
  abstractly abstrusely absurdly abundantly abusively abysmally academically accelerando acceptably
  accessibly accidentally accommodatingly accordingly accurately accusingly acerbically achingly
  acidly acoustically acquiescently acquisitively acridly acrimoniously acrobatically across
  actively actually acutely adagio adamantly adaxially additionally adeptly adequately adjacently
  adjectivally adjectively administratively admirably admiringly admissibly admittedly adorably
  adoringly adrift adroitly adulterously advantageously adventitiously adventurously adverbially
  adversely advertently advisably advisedly aerially aerobically aerodynamically aesthetically afar
  affably affectedly affectingly affectionately affirmatively affluently affordably afield afoot
  afresh aft after afterward afterwards again agelessly aggravatingly aggressively agilely ago
  agonisingly agonizingly agreeably agriculturally aground ahead ahorse ahorseback aimlessly airily
  akimbo alarmingly alas alcoholically alee alertly alfresco algebraically alias alike all allegedly
  allegorically allegretto allegro allergically alliteratively allowably alluringly allusively
  almost aloft alone along alongside aloof aloofly aloud alphabetically alphanumerically already
  alright also alternately alternatively altogether altruistically always amain amateurishly
  amazingly ambidextrously ambiguously ambitiously ambivalently amenably amiably amicably amidship
  amidships amiss amok amorally amorously amorphously amphibiously amply amuck amusingly
  anachronistically anaemically anaerobically anally analogically analogously analyticalally
  analytically anarchically anatomically ancestrally anciently andante anecdotally anemically anew
  angelically angrily animatedly anisotropically annoyingly annually anomalously anon anonymously
  antagonistically antecedently anteriorly anthropologically anthropomorphically anticlimactically
  anticlockwise antiphonally antiseptically antisocially antithetically anxiously any anyhow anymore
  anyplace anyway anyways anywhere apace apart apathetically aphoristically apically apiece apishly
  apocryphally apolitically apologetically appallingly apparently appealingly appetisingly
  appetizingly applicably appositely appositively appreciably appreciatively apprehensively
  appropriately approvingly approximately apropos aptly aquatically arbitrarily archaeologically
  archaically archeologically architecturally archly ardently arduously arguably argumentatively
  aridly aright aristocratically arithmetically aromatically around arrogantly artfully articulately
  artificially artistically artlessly as ascetically asea aseptically asexually ashamedly ashore
  aside asininely askance askew aslant asleep assertively assiduously assuredly astern asthmatically
  astonishingly astoundingly astraddle astray astride astringently astrologically astronomically
  astutely asunder asymmetrically asymptotically asynchronously athletically athwart atmospherically
  atomically atonally atop atrociously attentively attractively attributively atypically audaciously
  audibly augustly aurally auspiciously austerely authentically authoritatively autobiographically
  autocratically automatically autonomously avariciously averagely avidly avoidably avowedly
  avuncularly away awesomely awfully awhile awkwardly awry axially axiomatically back backhandedly
  backstage backward backwardly backwards bacterially baggily baldly balefully balmily banally
  banefully bang bannerlike banteringly barbarically barbarously bareback barebacked barefacedly
  barefoot barefooted barely barometrically basally basely bashfully basically bawdily bearably
  bearishly beatifically beauteously beautifully becomingly befittingly before beforehand
  begrudgingly beguilingly behaviorally behaviourally behind behindhand belatedly believably
  believingly belike belligerently below bemusedly beneath beneficently beneficially benevolently
  benightedly benignantly benignly beseechingly besides best bestially betimes better between
  betwixt bewilderedly bewilderingly bewitchingly beyond biannually bibliographically
  bidirectionally biennially bilaterally bilingually bimonthly binaurally biochemically
  biographically biologically bionically biradially bisexually bitchily bitingly bitterly biweekly
  biyearly bizarrely blackly blamelessly blandly blankly blasphemously blatantly bleakly blearily
  blessedly blindingly blindly blissfully blisteringly blithely bloodily bloodlessly bloodthirstily
  bluffly bluntly boastfully bodily boisterously boldly bolt bombastically bonnily boorishly
  boringly bossily botanically bouncily boundlessly bounteously bountifully boyishly boylike
  brainlessly brashly brassily bravely brazenly breadthways breadthwise breathlessly breathtakingly
  breezily briefly brightly brilliantly briskly broadly broadside broadwise brokenheartedly brokenly
  broodily broodingly brotherly bruskly brusquely brutally brutishly bucolically bullheadedly
  bullishly bumptiously buoyantly bureaucratically busily but buxomly by caddishly cagily cajolingly
  calamitously calculatedly calculatingly callously calmly calumniously candidly cannily canonically
  cantankerously capably capaciously capitalistically capitally capriciously captiously
  captivatingly cardinally carefully carelessly carnally carnivorously casually catalytically
  catastrophically categorically cattily caudal caudally causally caustically cautiously cavalierly
  cavernously ceaselessly celestially censoriously centennially centrally centrifugally
  centripetally cerebrally ceremonially ceremoniously certainly certifiably cf changeably
  changelessly chaotically characteristically charily charitably charmingly chastely chattily
  chauvinistically cheaply cheekily cheerfully cheerily cheerlessly chemically chidingly chiefly
  childishly chillingly chintzily chirpily chivalrously chock choppily chorally choreographically
  chromatically chromatographically chronically chronologically chummily churlishly circuitously
  circularly circumspectly circumstantially civically civilly clammily clamorously clandestinely
  clangorously clannishly classically clearly clemently clerically cleverly climatically clinically
  cliquishly clockwise closely closer closest clownishly cloyingly clumsily coarsely coastward
  coastwise coaxingly cockily coequally coevally cogently cognitively coherently cohesively
  coincidentally coincidently coldly collaboratively collaterally collect collectedly collectively
  colloidally colloquially colonially colorfully colorlessly colossally colourfully colourlessly
  combatively comfortably comfortingly comically commendable commendably commensally commensurately
  commercially commodiously commonly communally communicably compactly companionably comparably
  comparatively compassionately compatibly compellingly competently competitively complacently
  complainingly complaisantly completely complexly compliantly complicatedly composedly compositely
  comprehensibly comprehensively compulsively compulsorily computationally con concavely conceitedly
  conceivably concentrically conceptually concernedly concertedly concisely conclusively
  concomitantly concretely concurrently condescendingly conditionally confessedly confidentially
  confidently confidingly conformably confoundedly confusedly confusingly congenially congenitally
  congruently conically conjecturally conjointly conjugally connubial conscientiously consciously
  consecutive consecutively consequentially consequently conservatively considerably considerately
  consistently consolingly consonantly conspicuously conspiratorially constantly constitutionally
  constrainedly constructively consummately contagiously contemplatively contemporaneously
  contemptibly contemptuously contentedly contentiously contently conterminously contextually
  contiguously contingently continually continuously contractually contradictorily contrapuntally
  contrarily contrariwise contrastingly contritely controversially contumaciously contumeliously
  conveniently conventionally conversationally conversely convexly convincingly convivially
  convulsively coolly cooperatively coordinately copiously coquettishly cordially cornily
  corporately corporeally correctly correspondingly corrosively corruptedly corruptly cortically
  cosily cosmetically cosmically coterminously countably counter counteractively counterclockwise
  counterintuitively courageously course courteously covertly covetously coyly cozily crabbily
  crackly craftily crankily crassly cravenly crazily creakily creakingly creamily creatively
  credibly creditably credulously creepily criminally cripplingly crisply crisscross critically
  crookedly crossly crosstown crossways crosswise crucially crudely cruelly crushingly crustily
  cryptically cryptographically culpably culturally cumulatively cunningly curiously currently
  currishly cursedly cursively cursorily curtly curvaceously cussedly customarily cutely cuttingly
  cyclically cynically cytophotometrically cytoplasmically daftly daily daintily damn damnably
  damned damply dandily dangerously dankly daringly darkly dashingly dauntingly dauntlessly daylong
  dazedly dazzlingly deadpan deafeningly dearly deathlessly deathly debonairly decadently
  deceitfully deceivingly decent decently deceptively decidedly decipherably decisively decoratively
  decorously decreasingly deductively deeply defectively defencelessly defenselessly defensibly
  defensively deferentially defiantly definitely definitively deftly dejectedly delectably
  deliberately delicately deliciously delightedly delightfully delinquently deliriously delusively
  demagogically demandingly demeaningly dementedly democratically demographically demoniacally
  demonically demonstrably demonstratively demurely denominationally densely dentally departmentally
  dependably dependently deplorably deprecatingly deprecatively depressingly derisively derisorily
  derogatorily descriptively deservedly designedly desirably desolately despairingly desperately
  despicably despitefully despondently despotically destructively desultorily determinedly
  deterministically detestably detrimentally deucedly devastatingly developmentally devilishly
  deviously devotedly devoutly dexterously dextrously diabolically diagnostically diagonally
  diagrammatically dialectically diametrically dichotomously dictatorially didactically
  differentially differently difficultly diffidently diffusely digitally digitately diligently dimly
  dimply dingdong dingily diplomatically directly direfully direly dirtily disadvantageously
  disagreeably disappointedly disappointingly disapprovingly disarmingly disastrously disbelievingly
  discernibly discerningly disconcertingly disconnectedly disconsolately discontentedly
  discontinuously discordantly discouragingly discourteously discreditably discreetly discretely
  discursively disdainfully disgracefully disgustedly disgustingly dishearteningly dishonestly
  dishonorably dishonourably disingenuously disinterestedly disjointedly disloyally dismally
  dismissively disobediently disparagingly disparately dispassionately dispiritedly displeasingly
  disproportionately disputably disputatiously disquietingly disreputably disrespectfully
  disruptively dissolutely distally distantly distastefully distinctively distinctly distractedly
  distressfully distressingly distributively distrustfully disturbingly diurnally diversely
  divertingly divinely divisively dizzily docilely doctrinally doggedly doggo dogmatically dolce
  dolefully dolorously doltishly domestically dominantly domineeringly doolally dorsally
  dorsoventrally dotingly dottily double doubly doubtfully doubtingly doubtlessly dourly dowdily
  down downfield downheartedly downhill downright downriver downstage downstairs downstream downtown
  downward downwardly downwards downwind dozily drably draftily draggingly dramatically drastically
  draughtily dreadfully dreamfully dreamily drearily drily drippily drolly droopingly drowsily
  drunkenly dryly dubiously due dully duly dumbly durably duteously dutifully dynamically each
  eagerly earlier earliest earnestly easily east easterly eastward eastwards ebulliently
  eccentrically ecclesiastically eclectically ecologically economically ecstatically ecumenically
  edgeways edgewise edgily editorially educationally eerily effectively effectually effeminately
  effervescently effetely efficaciously efficiently effortlessly effusively egocentrically
  egoistically egotistically egregiously either elaborately elastically elatedly electorally
  electrically electromagnetically electronically electrostatically elegantly elementally
  elementarily elliptically eloquently elsewhere elusively embarrassingly emblematically eminently
  emotionally emotively empathetically empathically emphatically empirically emptily emulously
  enchantingly encouragingly endearingly endemically endlessly endogenously enduringly endways
  endwise energetically engagingly enigmatically enjoyably enormously enough enquiringly
  enterprisingly entertainingly enthrallingly enthusiastically enticingly entirely entrancingly
  entreatingly enviably enviously environmentally envyingly ephemerally epidemically episodically
  equably equally equidistantly equitably equivalently equivocally erectly ergo ergonomically
  erotically erratically erroneously erst erstwhile eruditely eschatologically esoterically
  especially essentially esthetically etcetera eternally ethereally ethically ethnically
  ethnographically ethnologically etymologically eugenically euphemistically euphoniously
  euphorically evangelically evasively evenhandedly evenly eventfully eventually ever everlastingly
  evermore everyplace everywhere evidently evilly evocatively evolutionarily exactingly exactly
  exaggeratedly exasperatedly exasperatingly exceedingly excellently exceptionally excessively
  excitably excitedly excitingly exclusively excruciatingly excursively excusably execrably
  exhaustively existentially exorbitantly exotically expansively expectantly expediently
  expeditiously expensively experimentally expertly explicitly explosively exponentially express
  expressionlessly expressively expressly exquisitely extemporaneously extemporarily extempore
  extensively externally extortionately extra extraneously extraordinarily extravagantly extremely
  extrinsically exuberantly exultantly exultingly fabulously facetiously facially facilely factually
  faddily faddishly faintly fairly faithfully faithlessly fallaciously fallibly falsely falteringly
  familiarly famously fanatically fancifully fancily fantastically farcically farther farthest
  fascinatingly fashionably faster fastest fastidiously fatalistically fatally fatefully fatuously
  faultily faultlessly favorably favourably fearfully fearlessly fearsomely feasibly fecklessly
  federally feebly feelingly feetfirst felicitously femininely ferociously fervently fervidly
  festively fetchingly feudally feverishly fictionally fictitiously fiendishly fiercely fierily
  fifthly figuratively filthily finally financially finely finitely firmly first firsthand firstly
  fiscally fishily fitfully fitly fittingly fixedly flabbily flaccidly flagrantly flamboyantly
  flashily flatly flatteringly flauntingly flawlessly fleetly flexibly flimsily flippantly
  flirtatiously flop floppily floridly fluently fluidly focally foggily fondly foolhardily foolishly
  forbiddingly forcefully forcibly fore foremost forensically forever forevermore forgetfully
  forgivably forgivingly forlornly formally formerly formidably formlessly forrad forrader forrard
  forsooth forte forth forthright forthrightly forthwith fortissimo fortnightly fortuitously
  fortunately forwardly forwards foully fourfold foursquare fourth fourthly foxily fractionally
  fractiously fragrantly frailly frankly frantically fraternally fraudulently freakishly freckly
  freely frenetically frenziedly frequently freshly fretfully frighteningly frightfully frigidly
  friskily frivolously frontally frontward frontwards frostily frothily frowningly frowzily frugally
  fruitfully fruitlessly frumpily frumpishly frustratingly fugally fully fulsomely fumblingly
  functionally fundamentally funereally funnily furiously further furthermore furthest furtively
  fussily futilely fuzzily gaily gainfully gainlessly gallantly gamely garishly garrulously
  gastronomically gauchely gaudily gawkily gayly genealogically generally generically generously
  genetically genially genitally genteelly gently genuinely geocentrically geographically
  geologically geometrically geothermally ghoulishly gibingly giddily gigantically gingerly
  girlishly glacially gladly glamorously glaringly glassily gleefully glibly glissando gloatingly
  globally gloomily gloriously glossily gloweringly glowingly glumly glutinously gluttonously goddam
  goddamn goddamned godlessly good gorgeously gorily governmentally gracefully gracelessly
  graciously gradually grammatically grandfatherly grandiloquently grandiosely grandly grandmotherly
  graphically gratefully gratifyingly gratingly gratis gratuitously gravely gravitationally grayly
  greasily greatly greedily greenly gregariously greyly grievously grimly groggily gropingly grossly
  grotesquely grouchily groundlessly grubbily grudgingly gruelingly gruellingly gruesomely gruffly
  grumpily grungily guardedly guilelessly guiltily gushingly gustily gutturally gymnastically
  habitually haggardly half halfheartedly halfway haltingly handily handsomely haphazard haphazardly
  haplessly haply happily haptically hardheadedly hardheartedly hardily hardly harmfully harmlessly
  harmonically harmoniously harshly hastily hatefully haughtily hauntingly hazardously hazily
  headfirst headily headlong healthfully healthily heaps heartily heartlessly heartrendingly
  heatedly heavenward heavenwardly heavenwards heavily hebdomadally hectically heedfully heedlessly
  heftily heinously hellishly helpfully helplessly hence henceforth henceforward hereabout
  hereabouts hereafter hereby herein hereinafter hereinbefore hereof hereto heretofore hereunder
  hereupon herewith hermetically heroically hesitantly hesitatingly heterogeneously heterosexually
  heuristically hideously hierarchically hieroglyphically highhandedly highly hilariously
  hinderingly histologically historically histrionically hither hitherto hoarsely hoggishly
  holistically hollowly home homeostatically homeward homewards homogeneously honestly honorably
  honorarily honourably hopefully hopelessly horizontally horrendously horribly horridly
  horrifically horrifyingly horseback horticulturally hospitably hostilely hotfoot hotheadedly hotly
  hourly however huffily hugely humanely humanly humbly humidly humiliatingly humorlessly humorously
  humourlessly hundredfold hungrily hurriedly hurtfully huskily hydraulically hydraulicly
  hydroelectrically hydroponically hygienically hyperbolically hypercritically hypnotically
  hypocritically hypothalamically hypothetically hysterically ibidem icily idealistically ideally
  identically identifiably ideographically ideologically idiomatically idiosyncratically idiotically
  idly idolatrously idyllically ie ignobly ignominiously ignorantly ill illegally illegibly
  illegitimately illiberally illicitly illiterately illogically illuminatingly illustratively
  illustriously imaginably imaginatively imitatively immaculately immanently immaterially immaturely
  immeasurably immediately immemorially immensely imminently immoderately immodestly immorally
  immortally immovably immunologically immutably impalpably impartially impassably impassibly
  impassively impatiently impeccably impecuniously impenetrably impenitently imperatively
  imperceptibly imperfectly imperialistically imperially imperiously imperishably impermanently
  impermeably impermissibly impersonally impertinently imperturbably imperviously impetuously
  impiously impishly implacably implausibly implicitly imploringly impolitely importantly
  importunately imposingly impossibly impotently impracticably impractically imprecisely impregnably
  impressively improbably impromptu improperly improvidently imprudently impudently impulsively
  impurely in inaccessibly inaccurately inactively inadequately inadvertently inadvisably
  inalienably inanely inanimately inappreciably inappropriately inaptly inarticulately inattentively
  inaudibly inaugurally inauspiciously incalculably incandescently incapably incautiously
  incessantly incestuously incidentally incipiently incisively inclusively incognito incoherently
  incommensurately incomparably incompatibly incompetently incompletely incomprehensibly
  inconceivably inconclusively incongruously inconsequentially inconsequently inconsiderately
  inconsistently inconsolably inconspicuously inconstantly incontestably incontrovertibly
  inconveniently incorrectly incorrigibly incorruptibly increasingly incredibly incredulously
  incrementally incriminatingly incurably indecently indecisively indecorously indeed indefatigably
  indefeasibly indefensibly indefinably indefinitely indelibly indelicately independently
  indescribably indestructibly indeterminably indeterminately indicatively indifferently
  indigenously indigently indignantly indirectly indiscreetly indiscriminately indispensably
  indisputably indissolubly indistinctly indistinguishably individualistically individually
  indivisibly indolently indomitably indoors indubitably inductively indulgently industrially
  industriously ineffably ineffectively ineffectually inefficaciously inefficiently inelegantly
  ineligibly ineloquently ineluctably ineptly inequitably inertly inescapably inestimably inevitably
  inexactly inexcusably inexhaustibly inexorably inexpediently inexpensively inexpertly inexplicably
  inexpressibly inexpressively inextricably infallibly infamously infectiously infelicitously
  infernally infinitely infinitesimally inflexibly influentially informally informatively infra
  infrequently infuriatingly ingeniously ingenuously ingloriously ingratiatingly inherently
  inhospitably inhumanely inhumanly inimically inimitably iniquitously initially injudiciously
  injuriously inland innately innocently innocuously innumerably inoffensively inopportunely
  inordinately inorganically inquiringly inquisitively insanely insatiably inscriptively inscrutably
  insecticidally insecurely insensately insensibly insensitively inseparably inshore inside
  insidiously insignificantly insincerely insinuatingly insipidly insistently insistingly insofar
  insolently insolubly insomuch inspirationally instantaneously instantly instead instinctively
  institutionally instructively instrumentally insubstantially insufferably insufficiently
  insultingly insuperably insurmountably intangibly integrally intellectually intelligently
  intelligibly intemperately intensely intensively intentionally intently interactively
  interchangeably interdepartmental interdependently interestingly intermediately interminably
  intermittently internally internationally interracially interrogatively intimately intimidatingly
  intolerably intolerantly intractably intradermally intramuscularly intransigently intransitively
  intravenously intrepidly intricately intriguingly intrinsically introspectively intrusively
  intuitively invalidly invaluably invariably inventively inversely inveterate invidiously
  invigoratingly invincibly inviolably invisibly invitingly involuntarily invulnerably inward
  inwardly inwards irascibly irately iridescently irksomely ironically irrationally irreconcilably
  irrecoverably irredeemably irreducibly irrefutably irregularly irrelevantly irremediably
  irreparably irrepressibly irreproachably irresistibly irresolutely irrespective irresponsibly
  irretrievably irreverently irreversibly irrevocably irritably irritatingly isometrically
  isotropically item jadedly jaggedly jarringly jauntily jealously jeeringly jejunely jerkily
  jestingly jiggly jocosely jocular jocularly jocundly jointly jokingly jollily journalistically
  jovially joyfully joylessly joyously jubilantly judgmentally judicially judiciously juicily
  jumpily juridically jurisprudentially justifiably justifiedly justly kaleidoscopically keenly
  killingly kinaesthetically kinda kindheartedly kinesthetically kinetically kinkily knavishly
  knowingly knowledgeably laboriously lackadaisically laconically laggardly lambently lamely
  lamentably landward landwards langsyne languidly languorously lankly largely largo lasciviously
  last lastingly lastly lately later laterally latterly laudably laughably laughingly lavishly
  lawfully lawlessly laxly lazily learnedly leastways leastwise lecherously leeward legalistically
  legally legato legendarily legibly legislatively legitimately leisurely lengthily lengthways
  lengthwise leniently lento lethally lethargically levelly lewdly lexically liberally licentiously
  licitly lifelessly lightheartedly lightly lightsomely likewise limitedly limnologically limpidly
  limply lineally linearly lingeringly lingually linguistically lispingly listlessly literally
  literately literatim lithely lithographically liturgically lividly loathsomely locally loftily
  logarithmically logically logistically logogrammatically lonesomely longer longest longingly
  longitudinally longways longwise loosely lopsidedly loquaciously lots loudly lousily loutishly
  lovably loveably lovingly loweringly lowest loyally lubriciously lucidly luckily lucratively
  ludicrously lugubriously lukewarmly luminously luridly lusciously lushly lustfully lustily
  lustrously luxuriantly luxuriously lyrically macroscopically maddeningly madly magically
  magisterially magnanimously magnetically magnificently magniloquently mainly majestically majorly
  maladroitly malapropos malevolently maliciously malignantly malignly manageably managerially
  mandatorily manfully mangily maniacally manically manifestly manipulatively mannishly manually
  marginally maritally markedly martially marvellously marvelously masochistically massively
  masterfully materialistically materially maternally mathematically matrilineally maturely
  mawkishly maximally maybe mayhap meagerly meagrely meanderingly meaningfully meaninglessly meanly
  meanspiritedly meantime meanwhile measurably measuredly mechanically mechanistically medially
  medically medicinally meditatively meekly mellifluously mellowingly mellowly melodically
  melodiously melodramatically memorably menacingly mendaciously menially mentally mercifully
  mercilessly mercurially merely meretriciously meritoriously merrily messily metabolically
  metaphorically metaphysically meteorically meteorologically methodically methodologically
  meticulously metonymically metrically microscopically midmost midships midway midweek mightily
  mildly militantly militarily millionfold mincingly mindbogglingly mindfully mindlessly minimally
  ministerially minutely miraculously mirthfully mirthlessly misanthropically miscellaneously
  mischievously miserably misguidedly misleadingly mistakenly mistily mistrustfully mnemonically
  mockingly moderately modernly modestly modishly moistly molto momentarily momently momentously
  monastically monaurally monetarily monogamously monolingually monosyllabically monotonically
  monotonously monstrously monthly monumentally moodily moonily moralistically morally morbidly
  mordaciously mordantly moreover moronically morosely morphologically mortally mostly motherly
  motionlessly mournfully movingly much muddily mulishly multifamily multifariously multilaterally
  multiplicatively multiply mundanely municipally munificently murderously murkily muscly muscularly
  musically musicianly musicologically musingly mustily mutably mutely mutinously mutually muzzily
  myopically mysteriously mystically naively nakedly namelessly namely narrowly nasally nastily
  nationalistically nationally nationwide nattily naturally naughtily nauseatingly nauseously
  nautically nay nearby nearer nearest nearly nearsightedly neatly nebulously necessarily needfully
  needlessly needs nefariously negatively neglectfully negligently negligibly nervelessly nervily
  nervously neurally neurologically neurotically neutrally never nevermore newly next nicely nigher
  nighest nightly nimbly ninefold no nobly nocturnally nohow noiselessly noisily nominally non
  nonchalantly noncommittally noncompetitively noncomprehensively none nonlexically nonphysically
  nonsensically nonspecifically nonstop nonverbally nonviolently normally north northeast
  northeastward northeastwardly northerly northward northwards northwest northwestward
  northwestwardly nosily nostalgically not notably noticeably notionally notoriously now nowadays
  nowhere nowise noxiously numbly numerically numerously nutritionally nutritiously nuttily oafishly
  obdurately obediently objectionably objectively obligatorily obligingly obliquely obliviously
  obnoxiously obscenely obscurely obsequiously observably observantly observingly obsessionally
  obsessively obstinately obstreperously obstructively obtrusively obtusely obviously occasionally
  occupationally oddly odiously off offensively offhand offhanded offhandedly officially officiously
  offshore offside offstage oft oftener oftentimes ofttimes okay ominously omnivorously on once
  onerously only onshore onstage onward onwards opaquely openly operatically operationally
  operatively opportunely opportunistically opposite oppositely oppressively opprobriously optically
  optimally optimistically optionally opulently orad orally oratorically ordinarily organically
  organisationally organizationally originally ornamentally ornately orthographically osmotically
  ostensibly ostentatiously otherwise out outdoors outlandishly outrageously outright outside
  outspokenly outstandingly outward outwardly outwards over overbearingly overboard overhead
  overleaf overly overmuch overnight overpoweringly oversea overseas overside overtime overtly
  overweeningly overwhelmingly owlishly pacifically pacifistically painfully painlessly
  painstakingly palatably palatially palely pallidly palmately palpably paradoxically paralysingly
  paralyzingly parasitically pardonably parentally parenterally parenthetically parochially
  parsimoniously part partially particularly partly passably passim passingly passionately passively
  past pat patchily patently paternally pathetically pathogenically pathologically patiently
  patrilineally patriotically patronisingly patronizingly patronymically peaceably peacefully
  peculiarly pedagogically pedantically peevishly pejoratively pellucidly penally penetratingly
  penetratively penitentially penitently pensively penuriously peradventure perceptibly perceptively
  perceptually perchance peremptorily perennially perfectly perfidiously perforce perfunctorily
  perhaps perilously periodically peripherally perkily permanently permissibly permissively
  perniciously perpendicularly perpetually perplexedly perplexingly perseveringly persistently
  personally perspicaciously perspicuously persuasively pertinaciously pertinently pertly
  pervasively perversely peskily pessimistically pettily pettishly petulantly pharmacologically
  phenomenally philanthropically philatelically philosophically phlegmatically phonemic phonemically
  phonetically phonically phonologically phosphorescently photoelectrically photogenically
  photographically photometrically phylogenetically physically physiologically pianissimo piano
  pickaback pictorially picturesquely piddly piecemeal piercingly piggishly piggyback pigheadedly
  pinnately piously piquantly piratically piteously pithily pitiably pitifully pitilessly pityingly
  pizzicato placatingly placidly plaguey plaguily plaguy plainly plaintively plastically plausibly
  playfully pleadingly pleasantly please pleasingly pleasurably plenarily plenteously plentifully
  plenty pliantly ploddingly plop pluckily plum plumb plumply plunk plushly pneumatically poetically
  poignantly pointedly pointlessly poisonously polemically politely politically poly polygonally
  polyphonically polysyllabically pompously ponderously pontifically poorly pop popishly popularly
  pornographically portentously positively possessively possibly posthumously postoperatively
  potentially potently poutingly powerfully powerlessly practicably practically pragmatically
  praiseworthily prancingly prayerfully precariously precedentedly preciously precipitately
  precipitously precisely precociously predicatively predictably predominantly predominately
  preeminently preemptively preferably preferentially prehistorically prematurely prenatally
  preponderantly prepositionally preposterously presciently prescriptively presentably presently
  presidentially pressingly prestissimo presto presumably presumptively presumptuously pretentiously
  preternaturally prettily previously pridefully priggishly primarily primitively primly
  primordially principally prissily privately privily pro proactively probabilistically probably
  problematically prodigally prodigiously productively profanely professedly professionally
  professorially proficiently profitably profitlessly profligately profoundly profusely
  progressively prohibitively prolifically prolixly prominently promiscuously promisingly promptly
  pronto properly prophetically propitiously proportionally proportionately proprietorially
  prosaically prosily prospectively prosperously protectively protractedly proudly provably
  proverbially providentially providently provincially provisionally provocatively provokingly
  prudentially prudently prudishly pruriently pryingly psychedelically psychically
  psychoanalytically psychologically psychotically publically publicly puckishly pugnaciously
  punctiliously punctually pungently punily punishingly punitively punitorily purely puritanically
  purportedly purposefully purposelessly purposely pushily pusillanimously pyramidically quaintly
  qualitatively quantitatively quarterly quaveringly queasily queerly querulously questionably
  questioningly quicker quickest quickly quiescently quietly quintessentially quite quixotically
  quizzically rabidly racially racily radially radiantly radically radioactively raffishly raggedly
  ragingly rakishly rallentando ramblingly rambunctiously rampantly rancorously randomly rankly
  rapaciously rapidly raptly rapturously rarely rashly raspingly rather rationally rattly raucously
  raunchily ravenously ravingly ravishingly readably readily realistically really rearward rearwards
  reasonably reassuringly rebelliously rebukingly recently receptively reciprocally recklessly
  recognisably recognizably rectally recurrently recursively redly redoubtably redundantly
  reflectively reflexively reflexly refreshfully refreshingly regally regimentally regionally
  regretfully regrettably regularly relatively relativistically relentlessly relevantly reliably
  religiously reluctantly remarkably remedially reminiscently remissly remorsefully remorselessly
  remotely repeatably repeatedly repellently repellingly repentantly repetitiously repetitively
  reportedly reprehensibly reprehensively repressively reproachfully reproducibly reprovingly
  repulsively reputably reputedly resentfully reservedly residentially resignedly resiliently
  resolutely resonantly resoundingly resourcefully respectably respectfully respectively
  resplendently responsibly responsively restfully restively restlessly restrictively retail
  retentively reticently retroactively retrospectively revealingly revengefully reverentially
  reverently reversely reversibly revoltingly rewardingly rhapsodically rhetorically rheumatically
  rhythmically richly ridiculously righteously rightfully rightly rigidly rigorously riotously
  ripely ripply riskily ritualistically ritually robustly roguishly rollickingly romantically
  roomily rosily rotationally rottenly rotundly roughly roundly routinely rowdily royally rudely
  ruefully ruffly ruggedly ruinously ruminatively rumply rurally rustically ruthlessly sacredly
  sacrificially sacrilegiously sadistically sadly safely sagaciously sagely salaciously saliently
  sanctimoniously sanely sanguinely sapiently sarcastically sardonically sartorially satanically
  satirically satisfactorily satisfyingly saucily savagely scandalously scantily scantly scarcely
  scarily scathingly scenically sceptically schematically schismatically scholastically scienter
  scientifically scoffingly scornfully scrappily scratchily scrawly screakily screamingly scruffily
  scrumptiously scrupulously scurrilously scurvily seamlessly searchingly searingly seasonably
  seasonally seaward seawards second secondarily secondhand secondly secretively secretly securely
  sedately seductively sedulously seemingly seismically seldom selectively selfishly selflessly
  semantically semiannually semimonthly semiweekly semiyearly sensationally senselessly sensibly
  sensitively sensually sensuously sententiously sentimentally separably separately sequentially
  serenely serially seriatim seriously servilely sevenfold seventhly severally severely sexily
  sexually shabbily shadily shaggily shakily shallowly shambolically shamefacedly shamefully
  shamelessly shapelessly sharply sheepishly shiftily shiftlessly shockingly shoddily shortly
  shortsightedly showily shrewdly shrewishly shrilly shudderingly shyly sic sickeningly sidearm
  sidelong sidesaddle sidesplittingly sideward sidewards sideway sideways sidewise signally
  significantly silently silkily similarly simperingly simplistically simply simultaneously
  sincerely sinfully singly singularly sinuously sinusoidally sixfold sixthly skeptically sketchily
  skilfully skillfully skimpily skittishly skyward skywards slackly slanderously slangily slantingly
  slantways slantwise slap slapdash slavishly sleazily sleekly sleepily sleeplessly slenderly
  slickly slightingly slightly slily slimly slopingly sloppily slothfully slouchily slouchingly
  slower slowest slowly sluggishly slyly smack smarmily smartly smash smashingly smilingly
  smolderingly smoothly smoulderingly smugly smuttily snappily snappishly snarlingly snazzily
  sneakily sneakingly sneeringly snidely snobbishly snootily snottily snugly so sobbingly soberly
  sociably socially sociobiologically socioeconomically sociolinguistically sociologically soddenly
  softly soggily solely solemnly solicitously solidly solitarily solo somberly sombrely some someday
  somehow someplace sometime sometimes someway someways somewhat somewhere somnolently sonorously
  sooner soonest soothingly soporifically sordidly sorely sorrily sorrowfully sottishly soughingly
  soulfully soullessly soundlessly soundly sourly south southeast southeastward southeastwardly
  southerly southward southwards southwest southwestward southwestwardly spaceward spacewards
  spaciously sparely sparingly sparsely spasmodically spatially specially specifically speciously
  spectacularly spectrographically speculatively speechlessly speedily spherically spicily spinally
  spinelessly spirally spiritedly spiritually spitefully splashily splendidly spontaneously spookily
  sporadically sportingly sportively spotlessly spottily springily sprucely spryly spuriously
  squalidly squarely squeakily squeamishly stably staccato staggeringly stagily stagnantly staidly
  stalwartly stammeringly stanchly standoffishly starchily starkly startlingly statically
  statistically statutorily staunchly steadfastly steadily stealthily steeply stepwise
  stereotypically sternly stertorously stickily stiffly stiflingly stiltedly stingily stirringly
  stochastically stockily stodgily stoically stolidly stonily stormily stoutly stragglingly
  straightaway straightforwardly straightly straightway strangely strategically strenuously strictly
  stridently strikingly stringently strongly stroppily structurally stubbornly studiedly studiously
  stuffily stunningly stupendously stupidly sturdily stylishly stylistically suavely subconsciously
  subcutaneously subjectively sublimely subliminally submissively subsequently subserviently
  substantially substantively subtly subversively successfully successively succinctly such suddenly
  sufficiently suggestively suitably sulkily sullenly sultrily summarily sumptuously sunnily super
  superbly superciliously superficially superfluously superlatively supernaturally superstitiously
  supinely supposedly supra supremely surely surgically surlily surpassingly surprisedly
  surprisingly surrealistically surreptitiously suspiciously sustainably swankily sweepingly sweetly
  swiftly swimmingly swirly syllabically symbiotically symbolically symmetrically symmetricly
  sympathetically symptomatically synchronously synergistically synonymously syntactically
  synthetically systematically systemically tacitly taciturnly tactfully tactically tactlessly
  tactually talkatively talkily tamely tandem tangentially tangibly tantalisingly tantalizingly
  tardily tartly tastefully tastelessly tastily tattily tauntingly tautly tautologically tawdrily
  taxonomically tearfully teasingly technically technologically tediously telegraphically
  telepathically telescopically tellingly temperamentally temperately tempestuously temporally
  temporarily temptingly tenably tenaciously tendentiously tenderly tenfold tensely tentatively
  tenthly tenuously tepidly terminally terminologically termly terrestrially terribly terrifically
  terrifyingly territorially tersely testily tetchily textually thankfully thanklessly theatrically
  thematically then thence thenceforth theologically theoretically therapeutically there thereabout
  thereabouts thereafter thereby therefor therefore therefrom therein thereinafter thereof thereon
  thereto theretofore thereunder therewith therewithal thermally thermodynamically thermostatically
  thickly thievishly thinly third thirdhand thirdly thirstily thither thoroughly though thoughtfully
  thoughtlessly threateningly threefold thrice thriftily thriftlessly thrillingly throatily through
  throughout thunderously thus thusly ticklishly tidally tidily tightly timelessly timidly
  timorously tingly tipsily tiptoe tiredly tirelessly tiresomely titillatingly today together
  tolerably tolerantly tomorrow tonally tonelessly tonight too toothily topically topographically
  topologically toppingly tormentingly torpidly torridly tortuously torturously totally touchily
  touchingly toughly tractably traditionally tragically traitorously tranquilly transcendentally
  transiently transitionally transitively transitorily translucently transparently transversally
  transversely traumatically treacherously treasonably tremendously tremulously trenchantly trendily
  trepidly triangularly trickily triennially trimly trimonthly triply trippingly tritely
  triumphantly trivially tropically troublesomely truculently truly trustfully trustingly truthfully
  tryingly tumultuously tunefully tunelessly turbulently turgidly tutorially twice twiddly
  twirlingly twirly twofold typically typographically tyrannically ubiquitously ulteriorly
  ultimately ultrasonically unabashedly unacceptably unaccompanied unaccountably unachievably
  unadvisedly unaffectedly unalterably unambiguously unambitiously unanimously unappealingly
  unappreciatively unarguably unashamedly unassailably unassertively unassumingly unattainably
  unattractively unavailingly unavoidably unawares unbearably unbecomingly unbeknown unbeknownst
  unbelievably unbelievingly unblinkingly unblushingly uncannily unceasingly unceremoniously
  uncertainly unchangeably uncharacteristically uncharitably unchivalrously uncivilly unclearly unco
  uncomfortably uncommonly uncomparably uncomplainingly uncomprehendingly uncompromisingly
  unconcernedly unconditionally unconscionably unconsciously unconstitutionally uncontrollably
  uncontroversially unconventionally unconvincingly uncouthly uncritically unctuously undauntedly
  undecipherably undemocratically undemonstratively undeniably undependably under underarm underfoot
  underground underhand underhandedly underneath understandably understandingly undeservedly
  undesirably undiplomatically undisputedly undoubtedly undramatically unduly uneasily
  uneconomically unemotionally unendingly unenergetically unenthusiastically unequally unequivocally
  unerringly unethically unevenly uneventfully unexceptionably unexceptionally unexcitingly
  unexpectedly unfailingly unfairly unfaithfully unfalteringly unfashionably unfathomably
  unfavorably unfavourably unfeelingly unfeignedly unflaggingly unflappably unflinchingly
  unforgettably unforgivably unforgivingly unfortunately ungracefully ungraciously ungrammatically
  ungratefully ungrudgingly unhappily unharmoniously unhealthily unhelpfully unhesitatingly
  unhurriedly unhygienically uniformly unilaterally unimaginably unimaginatively unimpeachably
  unimpressively uninformatively uninhibitedly uninstructively unintelligently unintelligibly
  unintentionally uninterestingly uninterruptedly uninvitedly uniquely unitedly universally
  unjustifiably unjustly unknowingly unlawfully unluckily unmanageably unmanfully unmelodiously
  unmemorably unmercifully unmindfully unmistakably unmusically unnaturally unnecessarily
  unnervingly unnoticeably unobtrusively unofficially unoriginally unpalatably unpardonably
  unpatriotically unpleasantly unprecedentedly unpredictably unpretentiously unproductively
  unprofessionally unprofitably unpropitiously unqualifiedly unquestionably unquestioningly
  unquietly unreadably unrealistically unreasonably unreasoningly unrecognisable unrecognisably
  unrecognizably unrelentingly unreliably unrelievedly unremarkably unremittingly unrepentantly
  unreproducibly unreservedly unresponsively unrestrainedly unrighteously unromantically unsafely
  unsatiably unsatisfactorily unscientifically unscrupulously unseasonably unseeingly
  unselfconsciously unselfishly unsentimentally unshakably unskillfully unsmilingly unsociably
  unsoundly unsparingly unspeakably unsportingly unstably unsteadily unstintingly unsuccessfully
  unsuitably unsurprisingly unsuspectingly unswervingly unsymmetrically unsympathetically
  unsystematically unthinkably unthinkingly untidily untiringly untruly untruthfully untypically
  ununderstandably unusually unutterably unwantedly unwarily unwarrantably unwaveringly unwillingly
  unwisely unwittingly unwontedly unworthily up uphill uppermost uppishly uprightly upriver
  uproariously upstage upstairs upstate upstream uptown upward upwardly upwards upwind urbanely
  urgently usefully uselessly usually usuriously utterly uxoriously vacantly vacuously vaginally
  vaguely vaingloriously vainly valiantly validly valorously vanishingly vapidly variably variously
  vastly vauntingly vehemently venally vengefully venomously ventrally venturesomely venturously
  veraciously verbally verbatim verbosely verdantly verily veritably vertically vestigially
  vexatiously viably vibrantly vicariously viciously victoriously videlicet vigilantly vigorously
  vilely vindictively violently virtually virtuously virulently viscerally viscidly visibly visually
  vitally vitriolically vivace vivaciously vividly vixenishly vocally vocationally vociferously
  voicelessly volcanically volitionally volubly volumetrically voluminously voluntarily voluptuously
  voraciously voyeuristically vulgarly vulnerably wackily waggishly wakefully wanly wantonly warily
  warmly waspishly wastefully watchfully waveringly way waywardly weakly wealthily wearily
  wearisomely weaselly weekly weightily weightlessly weirdly west westerly westward westwards wetly
  wheezily wheezingly whence wheresoever wherever whimsically whole wholeheartedly wholesale
  wholesomely wholly wickedly widely wildly wilfully willfully willingly windily windward winningly
  winsomely wisely wishfully wistfully withal witheringly within witlessly wittily wittingly
  woefully wolfishly wonderfully wonderingly wondrously woodenly woozily wordily wordlessly
  worriedly worryingly worse worst worthily worthlessly wrathfully wretchedly wrongfully
  wrongheadedly wrongly wryly yea yeah yearly yearningly yesterday yet yieldingly yon yonder
  youthfully zealously zestfully zestily zigzag zonally zoologically)
  (ADV $AMEND (GRADE MINUS)))
((A ABC ABM Ab Acrilan Adar Addressograph Adonis Adrenalin Advent Afro Aire Akan Akkadian Alcaic
  Alexander Alexandrine Allegheny Allhallowtide America Americanisation Americanism Americanization
  Amerind Amytal Anabaptism Anatolian Angelus Anglian Anglicanism Anglicism Anglomania Anglophilia
  Anglophobia Angora Annunciation April Ara Arcadia Argo Arianism Aristotelianism Armageddon
  Armagnac Assumption Assyriology At Atabrine Athabascan Au August Aureomycin Austin Av Avesta BLT
  Babel Babylon Bakelite Balmoral Baluchi Basuto Bauhaus Be Beatitude Bengal Benzedrine Berkshire
  Berlin Bermuda Bible Bihari Boston Brahmanism Brahminism Brie Briticism Britishism Brittany
  Broadway Buddhism Burberry Burgundy C CD CRT Cabernet Caesarism Calla Calvados Calvinism Cambrian
  Camelot Camembert Cameroon Candlemas Capitol Capri Caribbean Carolina Catholicism Catholicity Cebu
  Celtic Chanukah Charleston Chartism Cherokee Cheyenne Chianti Chihuahua Chloromycetin Christendom
  Christiania Christianity Christmas Christmastide Christmastime Co Coke Communion Concord
  Confucianism Congregationalism Congress Cornish Coventry Crucifixion Crusade Curacao DVD DVR
  Dacron Danau Darvon Darwinism December Delaware Demerol Deutschmark Devon Dewar Dexedrine Diaspora
  Dictaphone Dilantin Dinka Dixieland Dodgem Dramamine Duma Dumpster Dunkirk Durham EULA East Easter
  Eastertide Edam Eden Egeria Egyptology Elul Elysium English Epiphany Erastianism Estonian
  Eucharist Eurodollar FAQ Fabianism February Formica Formosan Fr France Freemasonry French Fri
  Friday Galician Gallicism Galloway Gehenna Genoa Germanism Gestapo Gibraltar Gnosticism Godspeed
  Gomorrah Gospel Gothic Gouda Greek Grundyism Gruyere Guernsey Guy Habsburg Hallel Halloween
  Hallowmas Hamburg Hampshire Han Hansard Hanukkah Hapsburg Havana Hawaiian Heaven Hebraism Hebrew
  Hell Hellenism Herrenvolk Heshvan Himalaya Hinayana Hinduism Ho Hohenzollern Holland Host
  Hottentot ICBM ID IRA IV Idaho Iliad Illyrian Indic International Internationale Invar Ionic
  Iroquoian Islam Islamism Israel Iyar Jacobinism Jaffa Jainism Jansenism January Java Jersey
  Jesuitism Jonathan Juda Judaism July June Juneberry Karen Kashmir Keynesianism Khmer Kislev Klan
  Kleenex Klondike Knesset Kodiak Kongo Koran Kwanza Kwanzaa LEM La Labrador Ladyship Lamaism
  Lamarckism Lammas Lammastide Latin Leicester Leninism Lent Lhasa Librium Limousin Liturgy Loafer
  Lordship Lucite Luger Lusatian Lutheranism Lycian Lydian Lyon Lysol M Machiavellianism Madeira
  Mafia Magnificat Mahayana Malthusianism Mande Manhattan Manila Maoism Maori Mar March Marche
  Marsala Marseillaise Marseille Martinmas Marxism Masai Masonite Masonry Mass Massachuset Matabele
  May Mayday Mazdaism McCarthyism Mecca Medicaid Medicare Mediterranean Mendelism Mercurochrome
  Merthiolate Methodism Michaelmas Midland Mississippian Mithraism Mohammedanism Mon Monday Monopoly
  Mormonism Moselle Mr Ms Muenster Muhammadanism Muharram Mylar Nanking Naziism Nazism Nembutal
  Niagara Nichrome Nile Nisan No Noel Nordic North Northeast Northwest November Novocain O OD
  October Offertory Olympia Olympiad Orlon Oscar Ouija Oxford PC Pablum Palatinate Panama Parcheesi
  Parmesan Parnassus Passion Passover Paternoster Peking Pennsylvanian Pentecost Pentothal Pernod
  Perspex Philippine Photostat Pianola Pietism Pindaric Pinot Plasticine Platonism Plexiglas
  Pliocene Polaroid Presbyterianism Protestantism Provencal Providence Prozac Psalm Psalter Purim
  Puritanism Puseyism Pyrex Quakerism Quinquagesima RAM REM RV Rajab Ramadan Rastafarianism Red
  Reformation Renaissance Requiem Revelation Riesling Rio Riviera Romanesque Romanism Rome Roquefort
  Rosicrucianism Rota Ru Rubicon Rumanian Rus Rwanda Sabbath Sabellian Sabine Safar Salina Salishan
  Saratoga Satanism Saturday Saturnalia Sauterne Saxony Sazerac Scotch Scrabble Scripture Seder
  Segway Semitic Senate September Septuagesima Septuagint Shabuoth Shan Shawwal Shebat Sheetrock
  Shetland Shia Shiah Shinto Shintoism Shrovetide Silurian Sinology Sivan Soave Sodom South
  Southeast Southwest Spam Stalinism State Statehouse Stellite Stetson Stilton Stoicism Styrofoam
  Sukkoth Sumerology Sunday Swahili TV Tabasco Tabernacle Tabriz Talmud Tammuz Tangier Tantra Taoism
  Tebet Teflon Terramycin Terylene Testament Tet Tevet Thanksgiving Thermidor Thomism Thorazine
  Thursday Tibetan Tishri Tocharian Tokay Toledo Torah Tractarianism Treasury Trinitarianism Tudor
  Tuesday Turkic Twinkie UFO Ugrian Ugric Ukrainian Umbrian Union Unitarianism Upanishad Utopia Uzi
  Valencia Valium Vaseline Veadar Veda Velcro Venus Vesper Viyella Vulgate Waterloo Wednesday
  Weltanschauung Weltschmerz Wesleyanism West Western Whitsunday Whitsuntide Wilton Windsor Wolof
  Xerox Xian Xmas Yale Yorkshire Yule Yuletide Zen Zinfandel Zion Zionism Zoroastrianism Zyrian)
  (N $AMEND (COUNTED PLUS)))
((aecium aluminum ambulacrum androecium animalculum apothecium archegonium archesporium
  armamentarium aspersorium asyndeton basidium brachium caecum capitulum cecum cilium cinerarium
  cingulum coelenteron columbarium conidium corrigendum credendum ctenidium curium datum desideratum
  diverticulum domatium endocranium endosteum endothelium entozoon ephemeron epicardium epigastrium
  epithalamium epithelium epizoon equilibrium erratum exordium extremum filum florilegium
  gametangium gametoecium glochidium gonion haustorium herbarium hilum hypanthium hypochondrium
  ilium imperium incunabulum indumentum indusium infundibulum inoculum ischium labium logion
  macrosporangium magnesium marsupium mediastinum megasporangium menstruum microsporangium milium
  mitochondrion momentum mycelium mycobacterium neuropteron noumenon omasum ommatidium orthopteron
  ovum parapodium parhelion peplum perigonium perineum periosteum perithecium phylum pinetum
  podetium pollinium prolegomenon promycelium prosencephalon prothalamion prothalamium psalterium
  pseudopodium pterygium pudendum pyxidium quantum quinquennium relatum residuum rhinencephalon
  sacrum scholium sclerotium scriptorium spermatozoon spiculum spirillum sporangium sputum
  stylopodium subphylum succedaneum sudatorium superstratum tetraskelion tomentum triclinium
  triskelion trivium velum)
  (N $AMEND (ENDING A) (REGULAR MINUS)))
((acetabulum acromion addendum alluvium ammonium amnion anacoluthon antheridium antiserum antrum
  aphelion aquarium arboretum arcanum atrium auditorium automaton biennium cambium candelabrum
  centrum cerebellum cerebrum clostridium coagulum colloquium collyrium colon compendium consortium
  continuum corium cranium crematorium criterion curriculum cymatium decennium delirium delphinium
  dictum dorsum duodenum effluvium elytron emporium encephalon enchiridion encomium endocardium
  endometrium enteron epiphenomenon etymon flagellum folium forum frustum fulcrum ganglion gymnasium
  gynoecium honorarium icosahedron interregnum jejunum lepton manubrium mausoleum maximum medium
  memorandum metencephalon millennium minimum moratorium myelencephalon myocardium natatorium
  octahedron omentum operculum optimum organon oxymoron pallium paramecium pentahedron pericardium
  peridium perihelion peritoneum phenomenon philodendron planetarium plasmodium plectron plectrum
  plenum podium polyhedron presidium primordium proscenium pycnidium quadrennium rectum referendum
  reticulum rostrum sanatorium sanctum sanitarium scrotum septum serum simulacrum solarium spectrum
  speculum stadium sternum stratum substratum syconium symposium syncytium tantrum taxon terrarium
  tetrahedron trapezium trapezohedron tympanum ultimatum vacuum vivarium)
  (N $AMEND (ENDING A)))
((alumna ampulla ballista branchia cardia catena chaeta chelicera cisterna columella cortina costa
  coxa curia cuticula decidua differentia endameba ephemera facula fecula fimbria galea gemma
  gingiva glabella globigerina hypha lorica mamilla mammilla minutia morula myofibrilla nucha
  nullipara palestra papilla petechia planula pleura plica primigravida primipara ranula rima ruga
  scoria sequela seta squama squilla stria submucosa tessera theca trabecula vallecula vena vesica
  vibrissa)
  (N $AMEND (ENDING AE) (REGULAR MINUS)))
((abscissa acicula actinia agora ala alula ameba amoeba amphisbaena amphora amygdala antenna aorta
  aqua areola arista aura auricula aurora axilla bibliotheca blastula bulla bursa caesura camera
  carina cercaria chalaza chela chlamydia cicada clepsydra cloaca cochlea coma concha conferva
  conjunctiva copula cornea corona cyma drachma drosophila echidna facia fascia fauna fenestella
  fenestra feria fibula fistula flora formula fossa fovea furcula gastrula glossa hernia hydra
  hyperbola intima lacuna lamella lamia lamina larva lingua lunula macula mamma maxilla media
  medulla medusa mina mucosa naumachia nebula noctiluca nova novena patella patina penumbra persona
  pinna placenta pupa retina rickettsia salmonella salpa scapula siliqua silva struma supernova
  taenia tarantula tenia testa tibia trachea trichina tuba ulna umbra urethra uvula vagina verruca
  vertebra vita volva vorticella vulva)
  (N $AMEND (ENDING AE)))
((acarus acinus altocumulus altostratus alumnus alveolus ascus bacillus bronchus caduceus calcaneus
  canaliculus canthus carpus cavetto cembalo cirrocumulus cirrostratus cirrus coccus congius cultus
  cumulus diplococcus echinococcus echinus epicanthus fasciculus fundus funiculus glomerulus gluteus
  gonococcus graffito hilus hippocampus homunculus humerus hypothalamus lactobacillus lemniscus
  leptocephalus loculus locus magus metacarpus metatarsus modiolus modulus nevus nucleolus obolus
  ocellus oculus ovolo paparazzo pentimento pileus pneumococcus primo pronucleus propositus pylorus
  ramus rectus rhonchus sartorius scalenus scyphus secondo sgraffito solidus sordino sorus splenius
  staphylococcus stimulus stratus streptococcus strobilus sulcus tarsus thalamus thrombus thyrsus
  tophus torus tragus uncus utriculus vagus ventriculus villus vitellus)
  (N $AMEND (ENDING I) (REGULAR MINUS)))
((abacus acanthus amphioxus annulus astragalus bambino basso brontosaurus byssus cactus calamus
  calculus callus castrato centesimo chiasmus choragus clypeus colossus concerto contralto
  convolvulus crescendo crocus cumulonimbus discus divertimento duo embolus esophagus eucalyptus
  famulus focus fucus fungus genius ginglymus gladiolus glissando gyrus hippopotamus iambus
  ichthyosaurus incubus intermezzo isthmus libretto limbus maestro mafioso malleus meniscus
  narcissus nautilus nidus nimbus nucellus nucleus obligato octopus oesophagus pappus papyrus
  phallus platypus polypus radius rhombus rilievo sarcophagus scarabaeus scherzo segno solo soprano
  stegosaurus stylus succubus syllabus talus tempo terminus terzetto thallus thesaurus thymus torso
  umbilicus uterus virtuoso)
  (N $AMEND (ENDING I)))
((auspex cicatrix codex cylix latex pollex pontifex varix) (N $AMEND (ENDING ICES) (REGULAR MINUS)))
((apex appendix caudex cervix cortex executrix fornix helix ibex index matrix radix separatrix
  spadix vertex vortex)
  (N $AMEND (ENDING ICES)))
((bregma diastema enchondroma exanthema fibroma myoma myxoma neuroma rhabdomyoma scotoma stemma
  stroma syntagma ultima)
  (N $AMEND (ENDING MATA) (REGULAR MINUS)))
((adenocarcinoma adenoma angioma atheroma blastema carcinoma chiasma chondroma diploma dogma edema
  enema epithelioma glioma granuloma gumma haematoma hematoma lemma lipoma lymphoma magma melanoma
  miasma oedema osteoma papilloma sarcoma schema soma stigma stoma trauma treponema)
  (N $AMEND (ENDING MATA)))
((antihero bravado bubo dingo eddo embargo go imago indigo jingo magnifico no outgo potato shmo
  strappado tomato vertigo veto)
  (N $AMEND (ENDING OES) (REGULAR MINUS)))
((albedo archipelago avocado banjo bastinado beefalo bimbo bongo bonito bravo buffalo calico
  carbonado cargo cattalo cisco claro commando condo dado dago desperado dido dildo diminuendo ditto
  dodo domino echo eringo eryngo fandango farrago fatso fiasco flamingo fresco gazebo gecko ghetto
  gingko ginkgo grotto guacharo halo hero hobo hollo innuendo junco kiddo lasso lavabo lingo mango
  manifesto memento mestizo mongo mosquito motto mulatto palmetto peccadillo pedalo pinko pinto
  placebo politico portico pronunciamento proviso rebato salvo schmo shako stiletto stucco
  supercargo superhero tobacco tornado torpedo tuxedo tyro virago volcano zero)
  (N $AMEND (ENDING OES)))
((Czech Molech Moloch Pesach Sassenach amphibrach coronach cromlech diptych distich elasmobranch
  epoch eunuch flyby goodby hierarch lamellibranch matriarch monarch nudibranch oligarch patriarch
  pibroch standby stomach tech triptych why)
  (N $AMEND (ENDING S) (REGULAR MINUS)))
((Ahriman Alabaman Amman Bergman Bozeman Brahman Chapman Cornishwoman Doberman Eastman Eijkman Ekman
  Feynman Friedman German Gilman Goldman Goodman Hachiman Haman Hanuman Harriman Hellman Herman
  Hoffman Housman Ingerman Kaufman Merman Minuteman Newman Norman Oklahoman Oman Omdurman Ottoman
  Pitman Pullman Ramman Riesman Roman Schoolman Seaman Sherman Stayman Steinman Takilman Tasman
  Truman Tubman Tuchman Turcoman Turkoman Walkman Whitman Yuman Zeeman Zukerman boogerman caiman
  cayman conch doberman dolman dragoman dry hanuman human ottoman pitman platy psych scotch shaman
  synch talisman whisky zloty)
  (N $AMEND (ENDING S)))
((aardwolf afterlife alewife behalf bookshelf drawknife elf fishwife flyleaf half headscarf
  housewife interleaf leatherleaf life liverleaf meatloaf oldwife paperknife penknife pocketknife
  self sheaf shelf shinleaf sugarloaf thief werewolf wife)
  (N $AMEND (ENDING VES) (REGULAR MINUS)))
((beef calf cloverleaf dwarf hoof jackknife knife leaf loaf lowlife midwife scarf turf wharf wolf) (N $AMEND (ENDING VES)))
((bandeau jambeau morceau reseau rondeau rouleau) (N $AMEND (ENDING X) (REGULAR MINUS)))
((beau bureau chapeau chateau flambeau fricandeau gateau plateau portmanteau tableau trousseau) (N $AMEND (ENDING X)))
((amphimixis axis cathexis morphallaxis parapraxis praxis taxis) (N $AMEND (ENDING XES) (REGULAR MINUS)))
(apomixis (N $AMEND (ENDING XES)))
((acres affairs airs allies aloes alumina amenities amnios anagrams ancients anklets archives arms
  arts assets assizes auspices authorities baas balusters barrels bars beads beatniks beats bellows
  bends bikers bilges bitters blahs bleachers blinks bloomers blues boards bones bounds bowels bowls
  boxcars boxers braces brakes breakers breeches brethren briefs buckskins buns businessmen buttocks
  candlepins cards castanets chains channels charades checkers chilblains chips chives cineraria
  circumstances clams clappers classics cleaners cleats cleavers clews clocks clostridia clutches
  cobblers coevals collards colors colours comforts commons communications compliments conditions
  conserves contemporaries contents conveniences cords corduroys corrections corrigenda costs cows
  crabs cracklings craps credentials credits creeps crossroads curia customs damages darts days
  dealings deeds descendants deserts details devices dialectics diggings digs dominoes dominos
  doubles dozens draughts drawers drippings duds dumplings dumps eaves effects eggs eighties
  elements elves epicardia esthetics eyeglasses eyes falls fatigues feelings fifties finances
  findings fives fixings flaps flats flies folks follies followers formalities forties fries fumes
  fundamentals funds funnies giblets glasses glassworks gobs goldfields graffiti greaves greens
  gripes grits groats grounds guts hackles hands heaps hearts heavens heaves heights hindquarters
  hippies hipsters hives honours hooks hoops hops horseshoes hostilities hours huaraches humanities
  humans hurdles hymeneals indris innings instructions irons ironworks jacks jackstraws jimmies
  khakis knuckles lancers lashings lats laurels leaders lees leftovers legs leotards letters
  liabilities limbers linemen links loads lodgings loins losses lots magnesia majors manners marbles
  masses mates maulers megrims memoranda men metalworks mews minors minutes mods mopes morals ms
  mycobacteria names nerves ninepins nineties nones nothings numbers nylons occasions oddments
  operations organs oxen pains papers paramecia parts pas payables peanuts peoples pes pickings
  piles plaudits plyers polls porcupines premises preserves privates proceedings profits props
  provisions pubes punks pyrites quarters quoits rafts rails rates rayons receipts regrets relations
  reserves respects rings roads rockers rollmops rooms roots rounders ruddles rudiments sales sands
  scads scholia scores scours scraps scrubs scruples seats services settlings sevens seventies
  shades shambles shears shekels shingles shirtsleeves shoes shorts sights silks silversides singles
  sixties skinheads skittles slacks slews slops snips snuffers sops specs spectacles spillikins
  spirilla spirits splinters spots sprinkles sprites stacks staggers stairs stakes stalls
  staphylococci starches statistics stays steps stigmata stockholdings stocks stops straits
  streptococci strings stripes summercaters sweats sweepstakes sweetbreads tabis tactics tails
  takings talks tantra taps taxis tears teens teeth tenpins terms things thirties threads throes
  times tons transactions trappings trembles trimmings trumpets trunks twenties twins values vapors
  vapours velours vespers viands vibes victuals viewers waders wads wages waters ways weeds whiskers
  wings winnings wits woods words workings works yaws years yips)
  (N $AMEND (NUM PL) (USAGE RARE)))
((Bushman Chinaman Cornishman Dutchman Englishman Englishwoman Frenchman Frenchwoman Indiaman
  Irishman Irishwoman Klansman Norseman Northman Orangeman Scotchman Scotchwoman Scotsman Scotswoman
  Welshman abdominocentesis abducent abeyance abhorrence abidance abiogenesis abjectness
  abolitionism abomasum abrasiveness abruptness absenteeism absentmindedness absoluteness absolutism
  absorbance abstemiousness abstinence abstinent abstractedness abstruseness absurdness abusiveness
  acanthocytosis acantholysis acanthosis acariasis acaridiasis acariosis accenting acceptability
  acceptableness accessibility accordance accountability accurateness accursedness accused acerbity
  achoo achromaticity acidity acidosis acoustics acquiescence acquiring acquisitiveness acres
  acridity acridness acrimoniousness acrobatics acrocyanosis actinomycosis actinopod actinotherapy
  actinozoan activating activeness activism acuity aculeus acuteness adaptability adducing
  adenohypophysis adenomyosis adenosis adeptness adequateness adermin adherence adhesiveness
  adiposis admissibility adorableness adrenalin adrenergic adroitness adulthood adventurousness
  adverseness advisability aerobatics aerobics aerobiosis aerodynamics aeromechanics aeronautics
  aesthesis aestheticism aesthetics aetiologist aetiology affability affairs affluence affordability
  afters agalactosis agamogenesis aged ageism agelessness agenesis aggressiveness agility
  agnosticism agranulocytosis agranulosis agrapha agrarianism agreeableness aimlessness aircraft
  airiness airlessness airs airsickness airworthiness akinesis alacrity albinism alcoholism alerting
  alertness algae algology aliquant aliveness alkalinity alkalosis allies allusiveness alms aloes
  aloofness altering altruism amanuensis amateurishness amateurism amaurosis ambages ambidexterity
  ambitiousness ambivalence amebiasis amebiosis amelogenesis amenability amends amenities amiability
  amicability amino aminoplast amitosis amniocentesis amoebiasis amoebiosis amorality amorousness
  amorphousness amyloidosis amylolysis anabiosis anabolism anaclisis anadiplosis anaesthesiology
  anagrams analecta analects analogousness analysis anamnesis anamorphism anamorphosis anaphylaxis
  anaplasmosis anaplasty anarchism anastalsis anastomosis anastylosis anatomical anchylosis
  ancientness ancients androgenesis anesthesiology angelology angiogenesis anhidrosis anhydrosis
  animatism animism anionic anklets ankylosis annals annotating annoying anointing anonymity
  antecedence anterior anthesis anthracosis anthropogenesis anthropolatry anthropology
  anthropomorphism antiabortion antibiosis anticommunism antigenicity antiphrasis antipodes
  antipyresis antiquarianism antiscience antisemitism antisepsis antithesis antitrades antivirus
  anuresis anxiousness apatosaur aphaeresis apheresis aphesis aphrodisia apoapsis apocrypha
  apologetics aponeurosis apophasis apophysis apoptosis aposiopesis apotheosis appalling appearing
  applicability apportioning appositeness apprehensiveness approachability approaching
  appropriateness approving apsis aptness aquatics arability arbitrariness archaeology archaeornis
  archeology architectonics archives archness arduousness arguing argumentativeness aridity arms
  arranging arrears arrivederci arrogance arteriectasis arteriolosclerosis arteriosclerosis
  artfulness arthritis arthrocentesis arthrodesis articulateness artificiality artiness artlessness
  arts asbestosis ascariasis ascendance ascendence ascending ascesis asceticism ascites asepsis
  asexuality aspergillosis assembling assenting assertiveness assets assiduousness assigning
  assistance assizes associativity assonance astereognosis astraphobia astrobiology astrodynamics
  astrology astronautics astrophysics astuteness at atavism atelectasis ateleiosis ateliosis atheism
  atherogenesis atherosclerosis athetosis athletics atmospherics atomism atonality atopognosis
  atrociousness attainability attentiveness attractiveness audaciousness audacity audibility
  audiology augustness auspices auspiciousness authenticity authoritarianism authoritativeness
  authorities autism autocatalysis autogenesis autoimmunity autolysis automatism auxesis averting
  avidity avionics avitaminosis avoidance awarding awareness awesomeness awfulness awkwardness
  azedarach azotaemia babbitting babyhood babysitting babytalk bachelorhood backdoor backpacking
  backscratching backsliding backstage backstairs backwardness backwoods bacteriology bacteriolysis
  bacteriostasis bacterium badgering badlands badness baffled bagascosis bagassosis bagginess
  balancing baldness balefulness ballistics balloting balminess balusters bandaging banger banging
  banning banns banqueting barbecuing bareness bargaining baring barrels barrenness bars barytes
  baseness bashfulness basics basis bassarisk batwing bawdiness beachwear beads bearishness
  beastliness beatniks beats bedclothes beechwood beefiness befooling behaviorism behaviourism
  beholding belching beleaguering believing belittling bellicosity belligerence bellowing bellows
  belongings bends benedictine beneficence benignity berating bereaved bestiality bicameralism
  bickering bicycling bifocals bigheartedness bigness bikers bilaterality bilestone bilges
  bilharziasis bilingualism biliousness billiards bimetallism binoculars biodegradability
  biodiversity bioethics biogenesis biometrics bionics bionomics biophysics biosynthesis biotech
  biotechnology bipedalism bipolarity biquadrate bisexuality bitchiness bitterness bitters
  bivouacking blackness blacktopping blahs blamelessness blameworthiness blandness blankness blaring
  blastogenesis blastomycosis blazing bleachers bleakness bleariness blennioid blepharitis
  blessedness blindness blinking blissfulness blistering blitheness blondness bloodiness
  bloodlessness bloodthirstiness bloomers blooming blowing bluejeans blueness blues bluffness
  bluntness blurriness boards boastfulness bobbysocks bohemianism boisterousness boldness bolshie
  bolshy bombproof bones boniness booklover boondocks boonies bootlegging boozing bossiness bossism
  botulism bounciness bouncing boundedness boundlessness bounds bounteousness bountifulness bowels
  bowls boxcars boxers boyishness braces brachycephalic brackishness brainchild braininess braising
  brakes branding brashness brassiness braveness brawniness brazenness breakers breathlessness
  breeches breeziness brethren brevity briefness briefs brilliance brininess briskness britches
  brittleness broadening broadness broiling brokenness bromeosin bromoform broodiness brooding
  broody brotherliness brownness brucellosis bruskness brusqueness brutishness buccaneering
  buckskins bucktooth bulkiness bullheadedness bullishness bullying bumpiness bumptiousness buns
  burbs burliness burping burying bushiness businessmen busyness butacaine butterfingers buttocks
  buttressing buying cabalism cabasset cacoethes cacogenesis cacogenics caddishness caenogenesis
  cageyness caginess cainogenesis calisthenics calliopsis callisthenics callousness callowness
  calming calmness calving campaigning campanology candidiasis candidness candlemaker cannelloni
  cannibalism canniness cantankerousness canvassing capaciousness capacitance capillarity capitalism
  capitate capriciousness capsizing captiousness caput caravanning carborundum carcinogenicity
  cardinality cardiology cardiomegaly cards carefulness carelessness caries carinate carnality
  carnivorousness caroling carsickness carting caryopsis castanets castling casualness catabiosis
  catachresis catalysis catamenia cataphoresis catechesis catharsis catholicity catoptrics cattiness
  cattle cauda causing causticity cautious cautiousness ceaselessness ceding celerity celiocentesis
  celtuce cenogenesis censoring censoriousness centesis centralism centrality centrism cephalalgia
  ceramics ceremoniousness ceresin chafing chains chalcanthite chalkiness chalybite chanciness
  changeability changeableness channels chanting charades chariness charitableness charlatanism
  chased chassis chasteness chastening chastity chattiness chauvinism cheapness cheating checkers
  cheekiness cheerfulness cheeriness cheering cheerlessness cheesiness cheiloschisis cheilosis
  chemosis chemosynthesis chemotaxis chewiness chewing chickenfeed chicness chilblains child
  childishness childlessness chilliness chillness chirpiness chitlings chitlins chitterlings
  chivalrousness chives chlorosis choking cholecystitis cholelithiasis cholestasis chomping chon
  choosiness choppiness chosen chou chrism christology chromoblastomycosis chubbiness chumminess
  chunkiness chunking churlishness château circuitousness circuity circularity circumstances
  cirrhosis civics civies civvies cladistics clairvoyance clamminess clamoring clamouring clams
  clannishness clappers clarence clarity classical classicalism classicism classics classiness
  classism classlessness classwork clavus cleaners cleanliness cleanness clearness cleats cleavers
  clericalism clerking cleverness clews climatology clingfilm cliquishness clocking clocks cloisonné
  clopping closeness clothes cloudiness clownishness clubfoot clucking clumping clumsiness clunking
  clustering clutches coalescence coarseness coaxing cobblers coccidioidomycosis coccidiomycosis
  coccidiosis cockiness coding coelophysis coevals coexistence cognisance cognizance cognoscente
  coherence cohesiveness coinsurance coldness collards collectivism collegiality collywobbles
  colonialism colorblindness colorfastness colorfulness colorlessness colors colourblindness
  colourfastness colourfulness colourlessness colours colpoxerosis combativeness combining
  combustibility comeliness comfortableness comforts comicality comity commercialism commissioning
  commonness commons communalism communicability communicating communications communism
  commutativity commuting comorbidity compactness comparability comparing competitiveness compiling
  complacence complaisance completeness compliance complicity compliments composing compositeness
  compounding comprehensibility comprehensiveness compressing compulsiveness computing concaveness
  concealing conceding conceitedness conciseness conclusiveness concreteness concupiscence
  condensing conditions conductance conductibility conducting confetti confidentiality confines
  conformance conformism conformity confusedness congeniality congeries congrats congratulations
  congregating congregationalism connectedness connectivity connivance conquering consanguinity
  conscientiousness conservationism conservatism conserves considerateness conspicuousness
  constitutionality constructiveness consuetudinal consumerism contagiousness contemporaneity
  contemporaries contemptuousness contentedness contentiousness contents contextualism contiguity
  continence contingence contracting contrarianism contrariness contretemps contriteness
  conveniences convening conventionality converging convertibility convexity conveying conviviality
  cooling coolness cooperativeness copalite copiousness copying cordiality cords corduroys coreopsis
  cornflakes cornflour corniness corporality corporatism corporeality corpulence corrections
  correctness corroding corruptibility corruptness cosiness cosmetology cosmopolitanism costiasis
  costliness costs counterattraction counterintelligence counterpoison counting courageousness
  coursework courteousness courtliness covertness covetousness cowardliness cows coyness coziness
  crabbiness crabs cracklings craftiness cragginess craniology crankiness craps crassness cravenness
  craziness creakiness creaking creamcups creaminess creationism creativeness creativity cred
  credence credentials credibility credits creditworthiness credulity credulousness creepiness
  creeping creeps cremains cretinism criminality criminology crisis crispiness crispness cronyism
  crookedness crossbones crossbreeding crossness crossroads crotchetiness crowding crowing
  cruciality crudeness crudités cruelness crumbliness crumminess crunchiness crushing crustiness
  cryobiology cryogenics cryonics cryptanalysis cryptobiosis cryptococcosis cryptology crystallizing
  cubism cubitiere cuddling culpability cultism cumbersomeness cupidity curability curdling curing
  curiosa curiousness curliness currajong cursoriness curtness curvaceousness cushioning customs
  cuteness cyanobacteria cyanosis cybernaut cybernetics cyclosis cynicism cystitis cystoparalysis
  cytogenesis cytogenetics cytokinesis cytology cytolysis czarism dadaism daffiness daftness
  daggerboard dailiness daintiness damages damned dampening dampness dandyism dankness darkening
  darkness darts dastardliness data dating dauntlessness daydreaming days deadliness deaf deafness
  dealings dearness debonairness debris debunking decadence decalescence deceased deceitfulness
  deceptiveness deciding decisiveness declarative decoding decoherence decompressing decorousness
  decrepitude deeds deepening deepness deerstalking defeated defeatism defectiveness defencelessness
  defenselessness defensibility defensiveness deference defiance defining definiteness deftness
  defusing degaussing dejectedness delegating deliberateness delicateness deliciousness
  deliriousness deliverance demolishing demonisation demonstrativeness demureness deniability
  denseness departed dependability dependance dependence depicting deregulating derisiveness
  deriving dermatoglyphics dermatology dermatomycosis dermatophytosis dermatosclerosis dermatosis
  derv descendants descriptiveness descriptivism deserts designing desirability desirableness
  desolateness desperate desperateness despising despondence despotism destabilisation
  destructibility destructiveness desuetude detailing details detecting determinism deterrence
  detritus detumescence developing deviance devices devilishness deviousness devising devotedness
  devoutness dewiness dexterity dexterousness dextrousness diabetes diacetylmorphine diaeresis
  diagnosing diagnosis diagnostics diagramming diakinesis dialectics dialectology dialysis
  diapedesis diaphoresis diaphysis diarthrosis diastasis diathesis dibs dibucaine dichromatism
  didacticism didactics dielectrolysis dieresis diesis dietetics dieting diffidence diffuseness
  diffusivity digenesis digerati digestibility diggings digs dihydrostreptomycin dilettantism
  diligence dimity dimness dimorphism dinginess dining directness dirtiness dirtying dis disabled
  disagreeableness disappearing disarming discomfited disconnectedness discordance discreetness
  discreteness discursiveness disentangler disgracefulness disinheritance disinterestedness
  disjointedness dismantling disobedience disorderliness disowning disquietude dissemblance
  dissembling dissidence dissoluteness distastefulness distinctiveness distinctness distomatosis
  disunity dithering diuresis diverseness diverticulosis divisibility divisiveness dixieland
  dizziness djinni dkl docility dodging doggedness dogmatism dogtooth doings doldrums dolefulness
  dolichocephalic doltishness domesticity dominance dominoes dominos doomed dopiness dormouse
  doubles doubtfulness dourness dousing dowdiness doweling downdraught downheartedness downsizing
  dowsing dozens doziness drabness dracunculiasis draftiness dramatics draughtiness draughts drawers
  dreadfulness dreaminess dreariness dregs drenching dressiness dribbling drifting drippings
  drollness droning droopiness dropline droppings drowsiness drugging druidism drumming drunkenness
  druthers dryness dualism dubiousness duckpins ductility duds dullness dulness dumbness dumpiness
  dumplings dumps duplicability durability durables durance duskiness dustcloth dustiness
  dutifulness dwarfism dwindling dynamics dynamism dysgenesis dysgenics dyslogia dysphemism
  dysthymia débridement détente eagerness earliness earnestness earnings earreach earthiness
  earthing easiness easing eatage eats eaves ebbing ebullience ecchymosis ecclesiology eccyesis
  ecdysis ecesis echinococcosis eclecticism eclipsis econometrics economics ecotourism ecphonesis
  ectasis ecumenicism ecumenism edginess edibility edibleness editing educability educatee eeriness
  effectiveness effects effervescence effeteness efflorescence effluence effortlessness effulgence
  effusiveness egalitarianism eggs egocentricity egoism egotism egregiousness eidos eighties
  eightpence eisegesis elaborateness elastosis elbowing eldest electricity electrolysis electrolytic
  electromagnetism electronics electrophoresis electrophorus electrostatics elegance elements
  elephantiasis eligibility elitism ellipsis eloquence eluding elusiveness elves embolisation
  embracing embroideress embryology emergence emeritus emesis emotionalism emphasis emphasizing
  empiricism emptiness emptor enallage enarthrosis encephalitis encephalomyelitis enclosing encoding
  encopresis endlessness endocrinology endodontics endometriosis endurance energizing enfolding
  enjoining enlightened enlisting enormousness enosis entasis enterobiasis enterolithiasis
  enteroptosis enterostenosis entomology entrails entremets enuresis enviousness environmentalism
  environs envisioning enzymology epanalepsis epanaphora epanodos epanorthosis eparch epenthesis
  ephemeris epicurism epidemiology epididymis epigenesis epiphora epiphysis epistasis epistaxis
  equability equanimity equating equestrianism equipping equivocalness erecting erectness erethism
  ergonomics eroding erotica eroticism erythroblastosis erythropoiesis escapism escapology
  esophagitis esoterica esthesis esthetics eternalness ethics ethnarch ethnicity ethnocentrism
  ethnology ethology etymologizing eudaemonia eugenics eunuchoidism eurhythmics eurythmics euthenics
  evanescence evangelicalism evangelism evasiveness evenness eventfulness evilness evolutionism
  exactitude exactness exarch excellence exceptionalism excitability exclaiming exclusiveness
  exclusivity excreta excreting excursiveness executing exegesis exercising exhaustiveness
  exhibitionism exiguity existentialism exobiology exodontics exorbitance exostosis exoticism
  expansionism expansiveness expeditiousness expelling expending expensiveness expertness
  explicitness explosiveness exporting expounding expressionism expressiveness expunging
  exquisiteness extemporaneousness extensibility extensiveness extinguishing extraterritoriality
  extremeness extremism exuberance exuviae eyeglasses eyes eyetooth eyrir fa facetiousness
  factionalism factoring faddiness faddishness faeces faintness fairness faithfulness faithlessness
  fallibility fallibleness falls falseness falsifying fanaticism fancifulness fanciness farrowing
  farsightedness farting fasces fascioliasis fasciolopsiasis fasciolosis fascism fashioning
  fastidiousness fatalism fatefulness fatherhood fatigues fatness fattiness fatuity fatuousness
  fauces faultiness faulting faultlessness fauvism favoritism favouritism faïence fearfulness
  fearlessness feasibility febrility feces feculence fecundity fedayeen federalism feebleness
  feelings femaleness femininity feminism fermenting ferociousness ferocity ferrying fertility
  festering festiveness fetidness fetishism fettuccine feudalism feverishness feverroot few fewness
  fibbing fibrinolysis fibrosis fickleness fidelity fierceness fieriness fifties figuring filaria
  filariasis fillagree filminess filming filthiness finality finances findings fineness finickiness
  firmness fishiness fisticuffs fitfulness fitness fives fixings fixity flabbiness flaccidity
  flagrance flakiness flamboyance flambé flammability flapping flaps flashiness flatness flats
  flatulence flawlessness fleeciness fleetingly fleetingness fleetness flickertail flies flightiness
  flimsiness flinders flirtatiousness floppiness florescence floridity floridness floweriness
  flowing fluffiness fluidity fluorescence fluorosis fluttering fluxmeter foaminess focusing
  focussing fogginess folie folks folksiness follies followers fondness foolhardiness foolishness
  footlights footwear foppishness foraging forbearance forcefulness fording forecasting forefoot
  foregrounding foreignness forensics foresightedness foretelling forgetfulness forgiveness forgoing
  forking formalities formatting formlessness forswearing forthcomingness forthrightness forties
  fortitude fortuitousness fortuity forwardness foulness foundering foxiness fractiousness fragility
  frailness frangibility frangibleness frankness frappé fraudulence freakishness freeing freshness
  fretfulness friendlessness friendliness fries frightening frightfulness frigidity frigidness
  frijol friskiness frivolousness frosh frostiness frothiness frowziness frugality fruitfulness
  fruitiness fruitlessness fueling fullness fulness fulsomeness fumes functioning fundamentalism
  fundamentals funds fungibility funkiness funnies funniness furriness furtherance furtiveness
  furunculosis fusibility fussiness fustiness futility futurism futurology fuzziness gabbiness
  galactosis gallous galvanism gameness gametogenesis gaminess gangbusters gardening garishness
  garrulity garrulousness gastralgia gastrocnemius gastroenteritis gastroenterology
  gastroenterostomy gasworks gaucheness gaudiness gauntness gaussmeter gauziness gawkiness gayness
  gelcap gemmology gemology generousness genesis genetics geniality genitalia genitals genomics gens
  genteelness gentility gentleness genuineness geomagnetism geophysics geopolitics geosphere
  geriatrics gerontology gesso ghastliness ghostliness ghoulishness giardiasis giblets giddiness
  gigahertz girlishness gladness glamourization glanders glans glasses glassiness glassworks
  gleanings gleefulness glibness gloating globalism glomerulonephritis gloominess glossiness
  glossoptosis glowing glucosuria glumness glycerite glycogenesis glycolysis glyoxaline glyptics
  gnosis goading goalkeeping gobs godchild godhood godlessness godliness goggles goldbricking
  goldfields goldilocks goodness goods goofiness gorgeousness goriness gourmandism governance
  governed governing gracefulness gracelessness graciousness grading gradualism gradualness graffiti
  graininess gramps grandchild grandiloquence grandiosity grandness granularity grapeshot graphics
  graphology grasping gratefulness gratitude gratuitousness graveness grayness greasiness greatness
  greaves greediness greenness greens gregariousness greyback grievousness griminess grimness
  grinning gripes griping grisliness grits grittiness groats grogginess grooming grooving grossness
  grosz grotesqueness grouchiness grounds grubbiness grubby gruesomeness gruffness grumpiness
  guanabana guib guidance guilelessness guiltiness gulley gullibility gulping gumming gummosis gusto
  gutlessness guts guzzling gymnastics gynaecology gynecology gynogenesis habitability habitualness
  hackles hadj haecceity haematemesis haematogenesis haematology haematolysis haematopoiesis
  haemodialysis haemogenesis haemoglobin haemolysin haemolysis haemophilia haemopoiesis haemoptysis
  haemorrhoidectomy haemosiderosis haemostasis haggardness haggling haircare hairiness hairtail haj
  hajj halfheartedness halitosis hallucinosis hallux hamming handicapped handiness hands
  handsomeness haphazardness haplessness happiness hardheadedness hardheartedness hardihood
  hardiness hardness harmfulness harmlessness harmonics harmoniousness harshness harvesting
  hastiness hatefulness haughtiness hauling hautbois hawkishness haziness headiness headquarters
  healthfulness healthiness heaps heartiness heartlessness hearts heartsickness heartstrings
  heathenism heavens heaves heaviness heckling hedonism heedlessness heftiness heights heinousness
  heliogravure heliopsis hellishness helminthiasis helpfulness helplessness hematemesis hematocele
  hematogenesis hematology hematolysis hematopoiesis hemianopsia hemimetamorphosis hemochromatosis
  hemodialysis hemogenesis hemolysis hemopoiesis hemoptysis hemosiderosis hemostasis hemstitching
  hepatitis hereditarianism heredity hermeneutics heroics heroism herpes herpetology hesitance
  heterogeneity heterogenesis heterosexuality heterosis hideousness hidrosis hieratic hierolatry
  highhandedness highjacking highlighting highness hijinks hiking hilariousness hilarity hilliness
  hindquarters hipness hippies hipsters hirsuteness histiocytosis histocompatibility histology
  histopathology historicism historicity histrionics hitting hives hoariness hoarseness holiness
  holism hollering hollowness homeless homelessness homeliness homeostasis homesickness homeyness
  homiletics hominess homoeostasis homogeneity homosexuality honeylocust honorableness honoring
  honourableness honours hoofing hooking hooks hooliganism hoops hopefulness hopelessness hops
  horology horribleness horseshoes horsewhipping hospitality hostilities hotheadedness hotness hours
  houselights housewares huaraches hucksterism huffiness huffing hugeness hugging humaneness
  humanism humanitarianism humanities humankind humanness humans humbleness humidity humility
  humoring humorlessness humorousness humourlessness hungriness hurdles hurtfulness hurting hushing
  huskiness hustings hybridism hybridizing hydantoin hydatidosis hydrarthrosis hydraulics
  hydrodynamics hydroelectricity hydrokinetics hydrology hydrolysis hydronephrosis hydroponics
  hydrostatics hygienics hyperacidity hyperactivity hyperacusis hypercatalectic hyperemesis
  hyperhidrosis hyperidrosis hyperparathyroidism hyperpiesis hyperpituitarism hypersensitiveness
  hyperthyroid hyperthyroidism hypervitaminosis hypnoanalysis hypnogenesis hypnosis hypnotism
  hypochondriasis hypocorism hypoglycaemia hypophysis hypostasis hypothesis hypothyroid
  hypothyroidism hypovitaminosis hypozeugma hypozeuxis hysteresis hysterics ichthyology ichthyosis
  iciness iconology idealism ideality ides idleness idling iffiness ignobility ignorance ileitis
  ileum illegibility illiberality illicitness illogicality illustriousness imbibing imitativeness
  immaculateness immanence immateriality immaterialness immaturity immediateness imminence
  immobility immobilizing immortality immovability immunoelectrophoresis immunology
  immunosuppressive immutability impartiality imparting impassibility impassiveness impassivity
  impeccability impecuniousness impedance impedimenta impenetrability impenitence imperceptibility
  imperfectness imperialism imperiousness impermanence impermeability imperturbability impetuosity
  impetuousness impinging impiousness impishness implacability implicitness importance importing
  importunity impotence impounding impreciseness impregnability impressibility impressionability
  impressionism impressiveness improvidence imprudence impudence impulsiveness impulsivity impunity
  inaccessibility inactivity inadmissibility inadvertence inadvisability inalienability
  inanimateness inappropriateness inaptness inarticulateness inattentiveness inaudibility
  incandescence incapability incapacity incertitude incestuousness incipience incisiveness
  inclusiveness incoherence incompetence incompleteness incomprehensibility inconceivability
  inconclusiveness incongruousness inconsiderateness inconspicuousness incontestability incontinence
  incorrectness incorrigibility incorruptibility incredibility incredulity incrementalism
  incumbrance incurring indebtedness indecisiveness indefiniteness independence indestructibility
  indictability indifference indigence indirectness indispensability indissolubility indistinctness
  individualism individuality indivisibility indolence inducing inductance indulging industrialism
  industriousness ineffability ineffectiveness inelegance ineligibility ineptitude ineptness
  inertness inevitability inevitable inexactness inexpedience inexpensiveness inexperience
  infallibility infeasibility infectiousness inferiority infernal infertility infinitude inflaming
  inflammability inflexibility inflorescence infolding informality informatics informativeness
  informing infrequence ingeniousness ingenuity ingenuousness ingesta ingraining ingratitude
  inhospitality initialism injudiciousness inkiness innards innateness innings innocence
  innocuousness inoculating inoffensiveness inquietude inquiring inquisitiveness insatiability
  inscrutability inscrutableness insensibility insensitivity insentience inseparability
  insidiousness insignificance insincerity insipidity insistence insisting insolence insolubility
  insouciance installing instilling instructions instrumentalism instrumentality insularity
  insurability intangibility integrality integrating integrity intel intellectualism intelligibility
  intemperance intensiveness intentness interactivity interchangeability intercity
  interconnectedness interdependence interlocking internationalism internet interoperability
  interpreting intersectionality interventionism intolerance intractability intransigence
  intrepidity intrusiveness intuitiveness invalidism invalidity invariability invariance
  inventiveness inventorying investigating investing invidiousness invincibility inviolability
  involuntariness invulnerability ionophoresis iontophoresis irascibility irateness iridescence
  irksomeness irons ironworks irreconcilability irresistibility irresistibleness irresoluteness
  irresponsibility irreverence irritability isolationism isomerism isometrics issuance issuing
  itchiness iterative jabbing jacks jackstraws jadedness jaggedness jamming jauntiness jeans
  jerkiness jewellery jimmies jingoism jinks jinnee jitterbugger jitters joblessness jocoseness
  jocosity jocularity jocundity jodhpurs jolliness jollity journalism journeying joviality
  joyfulness joylessness joyousness judging judiciousness juiciness jumpiness jumping jurisprudence
  justness jutting kabbalism kabbalist kainogenesis kaliuresis kaluresis karyokinesis karyolysis
  katabolism katharsis kb keenness kenogenesis keratitis keratomycosis keratonosis keratosis
  ketoacidosis ketosis khakis ki kicking kinaesthesis kindheartedness kindliness kinematics
  kinesiology kinesis kinesthesis kinetics kinetosis kinkiness kissing klutziness kneeling
  knickerbockers knickers knightliness knitwear knuckles kookiness kraurosis krone króna kudos kurus
  kuvasz kylix kyphosis laboriousness laddishness lambdacism lameness lancers landscaping
  languidness lankiness lankness lapsing larcenous largeness laryngitis laryngostenosis
  lasciviousness lashings lassitude lateness laterality lats latter laudability laudableness
  launching laundering laurels lavishness lawfulness lawlessness laxity laxness laziness lazybones
  leaders leafing leakiness leanness leaping learnability leatherjacket lecherousness lecturing
  lederhosen leeriness lees leftism leftovers legginess legibility legislating legs leishmaniasis
  leishmaniosis leisureliness leisurewear lengthening lengthiness lenience lentigo leotards
  lepidopterology lepidoptery leporide leptospirosis leresis lesbianism lessening letters leu
  leucocytosis leukocytosis lev levelheadedness leveling levelness leveraging levis levity lewdness
  lexicostatistics liabilities liberalism liberality liberalness licentiousness lied lifelessness
  lightheartedness lightness likability likableness likeability likeableness likeliness likening
  likuta lilangeni limberness limbers limitlessness limning limpidity limpidness limpness linearity
  linemen linguistics links lipidosis lipomatosis lipreader liquidity liquorice listening
  listeriosis listlessness litas literalness literariness literati litheness lithiasis lithology
  lithuresis litigiousness litotes littleness liturgics livability liveliness lm loads loathsomeness
  lobbyism locating lodgings loftiness logicality logistics loins loneliness lonesomeness longevity
  longways looseness loosening looting lopsidedness loquaciousness loquacity lordliness lordosis
  losings losses lost loti lots loudness lousiness loutishness louvar lovableness loveableness
  lovechild loveliness lowliness lowness loyalism lubricity lucidity lucidness luckiness
  lucrativeness ludicrousness lues lugubriousness lukewarmness luminescence lumpiness lunching
  luridness lusciousness lushness lustiness luxuriance luxuriousness lx lymphangiectasis
  lymphangitis lymphocytosis lymphopoiesis lyricism lysis macrobiotics macrocytosis macroeconomics
  madness magnanimity magnetics magnetism magnetohydrodynamics magnificence magniloquence maidenhood
  maiger maimed maintainability maintenance majoritarianism majors malacology maladroitness
  maleficence maleness malevolence malfeasance maliciousness malignity malingering malleability
  malonylurea manageability maneuverability manginess manhood mankind manliness manners mannishness
  manoeuvrability marbleising marbleizing marbles marching marginalia marginalisation marginality
  maria marketability marriageability masculinity masochism masses massiveness mastitis mastoiditis
  materialism maternalism maternity mates math mathematics matins mattins maulers mawkishness mañana
  meagerness meagreness mealiness meaningfulness meaninglessness meanness means measles meatiness
  mechanics meddling meekness megabucks megrims meiosis melanosis mellifluousness mellowing
  mellowness melodiousness membranophone memorabilia memorability memoranda mendacity mendicity
  meninges meningitis meninx menses menswear mercantilism merchantability mercilessness
  meretriciousness meritoriousness meronymy merriness meshugaas mesmerism mesothelium messaging
  messiness metacyesis metadata metagenesis metalepsis metamathematics metamorphism metamorphosis
  metaphysics metaphysis metastability metastasis metatherian metathesis metempsychosis meteorology
  metformin methodicalness meticulousness metrics metrology metroptosis microbiology microcytosis
  microeconomics microelectronics microfinance micromillimeter micromillimetre midlife mightiness
  mildness militarism milkiness mimesis mindedness mindfulness mindlessness minimalism miniseries
  minors minuteness minutes miosis mirthfulness miscellanea mischievousness miscibility misdating
  misdiagnosis miserableness miserliness misfeasance misguidance missis mistaking mistiming
  mistiness mitosis mixing mixology mnemonics moderateness modernism modernity modernness modishness
  mods modularisation modularization moistening moistness molality moldiness molecularity molting
  momentariness momentousness monarchism monasticism monetarism mongolism moniliasis monism
  monitoring monochromatism monocytosis monogenesis mononucleosis monotheism monotonousness
  monseigneur monsieur moodiness moose mopes mopping moralism moralizing morals morbidity morbidness
  morbilli mordacity mores moroseness morphogenesis morphophonemics mortality motherhood
  motherliness motility motionlessness motivating motorcycling mournfulness mousiness mouthiness ms
  mu muckraking mucopolysaccharidosis mucoviscidosis muddiness mugginess mujahedeen mujahedin
  mujahideen mujahidin muliebrity mulishness multiculturalism multifariousness multilingualism
  multiplayer multistage multivalence multiversity mumps mundaneness mundanity munificence muniments
  murkiness muscularity mushiness musicality musicology muskiness muskox mustiness mutability
  mutagenesis muteness mutism muttonchops mutualism mutuality muzziness mycobacteria mycology
  mycosis mydriasis myelitis myelofibrosis myiasis myonecrosis myosis myriagram myriameter
  myriametre mysteriousness mysticism myxomatosis nakedness names nanotechnology narcissism narcosis
  naris narrowness nasality nascence nastiness natality natator nates nationalism nationhood
  natriuresis nattiness naturalism naturalness naughtiness nauseousness navigability nearness
  nearsightedness neatness nebulousness neckwear necrobiosis necrology necrolysis necrosis neediness
  needlessness needy nefariousness negativeness negativism negativity neglectfulness negligence
  negotiability negritude neighborliness neighbourliness nemesis neoclassicism neocolonialism
  neonatology nephology nephroangiosclerosis nephrocalcinosis nephrolith nephrolithiasis
  nephroptosis nephrosclerosis nephrosis nepotism nervelessness nerves nerviness nervousness netball
  neurobiology neurofibromatosis neurogenesis neurohypophysis neurology neurosis neutering
  neutralism neutrality newness newsworthiness ngwee niceness niggardliness nightclothes nightwear
  nihilism nihility nimbleness ninepence ninepins nineties nippiness nitramine nitrobacteria
  nitrobacterium nobility nobleness noesis noiselessness noisiness nonacceptance nonattendance
  nonavailability nonchalance noncompliance nonconformism nonconformity nondeterminism nones
  nonexistence nonfood noninterference nonobservance nonoccurence nonoccurrence nonperformance
  nonresidual nonresistance nonstop nonsympathiser nonsympathizer nonviolence normality nosiness
  noteworthiness nothingness nothings nowadays nucleonics nucleosynthesis nudism nudity nullity
  numbering numberplate numbers numbness numen numerology numismatics numismatology nuptials
  nutritiousness nuttiness nylons o oafishness oasis obdurateness obedience obesity
  objectionableness objectiveness objectivity obliqueness obliquity obliviousness obnoxiousness
  obscurantism obsequiousness obsessiveness obsolescence obstetrics obstreperousness obstructionism
  obstructiveness obtrusiveness obtuseness obviousness occasions occultism oceanology ochronosis
  oculomotor oddments oddness odds odiousness odontiasis odontology oenology oesophagitis
  offensiveness offhandedness officialism officiating officiousness oiliness oldness olé ominousness
  omnipotence omnipresence omniscience omnivorousness omophagia omphaloskepsis onchocerciasis
  oncology oneness onerousness onomastics ontogenesis ontology onycholysis onychosis oodles
  oogenesis oozing opacity opalescence opaqueness openhandedness openness operations ophiolatry
  ophthalmology opisthorchiasis opportunism oppressiveness optics optimism opulence orality
  orangeness orderliness ordinariness ordnance organs originality ornateness orneriness ornithology
  ornithosis orphanhood orthodontics orthodonture orthogonality orthopaedics orthopedics orthopter
  orthoscope osmosis osteitis ostensorium osteoarthritis osteoclasis osteology osteolysis
  osteomyelitis osteopetrosis osteoporosis osteosclerosis ostracism otitis otoplasty
  otorhinolaryngology otosclerosis ousting outdoors outerwear outfitting outlandishness outskirts
  outspokenness ovaritis overabundance overacting overcapacity overclothes overconfidence overeating
  overemphasis overfeeding overheating overindulgence overlapping overoptimism overrating
  oversensitiveness overtaking overworking ovotestis oxen pacificism pacifism pacing paediatrics
  paganism painfulness painlessness pains pajamas palaeoecology palaeontology paleness paleoecology
  paleontology palingenesis pallidness paltering paltriness pampas pampering pancreatitis pantheism
  panties pants pantyhose pantyliner papers papism paracentesis parachuting paraleipsis paralepsis
  paralipsis parallelisation parallelization paralysis paramecia paraparesis paraphernalia
  paraphrasis paraphysis parapsychology parasitism paratroops parceling parcelling paregmenon
  parenthesis parenthetical parenthood paresis paries parlance parlourmaid parochialism
  parthenogenesis partiality participial partitioning parts passerby passionateness passiveness
  passivisation passivity passivization pasteurellosis pastiness patchiness paternalism paternity
  pathogenesis patience patois patriotism patrology paucity pauperism peacefulness pealing peanuts
  pecs pectoralis pedagogics peddling pedesis pediatrics pediculosis pedology peeing peevishness
  peliosis penetrability penetralia penitence penne penning penology pensiveness penuriousness
  peoples peppiness perceptiveness percipience perfectibility perfectionism perfectness periapsis
  pericarditis periodicity periodontics peripateticism periphrasis perishability peristalsis
  perkiness permanence permeability permissiveness permittivity perniciousness perpendicularity
  perpetuity perseverance persistence perspicacity perspicuity persuasiveness pertinacity pertinence
  pertness pertussis perusing pervasiveness perverseness perversity pes peskiness pessimism
  petrology pettiness pettishness petulance phagocytosis phalacrosis phallocentrism pharmaceutics
  pharmacology pharyngitis phenomenology phenylamine pheresis philistinism philology philosophizing
  phimosis phlebitis phlebothrombosis phonemics phonetics phonics phoniness phonology
  phosphorescence photoconduction photoelectricity photojournalism photosynthesis phraseology
  phrenology phthisis phycology phycomycosis phylogenesis physics physiology phytochemical pibgorn
  pickiness pickings picturesqueness picturing pigeonholing piggishness pigheadedness piles
  pillaging pilosity pining pinkness pinnatiped pinocytosis pinyin piousness piquantness pirogi
  piroshki pirozhki pissing pitanga piteousness pithiness pitilessness pityriasis placidity
  plainness plasmapheresis plasticity plateletpheresis plaudits plausibility playfulness
  pleasantness pleating plesiosaurus plexiglass pliability pliers ploce plowing pluckiness plugboard
  plumpness plundering pluralism plushness pneumatics pneumoconiosis pneumocytosis
  pneumoencephalogram pneumogastric pneumonoconiosis poetics pointedness pointillism pointlessness
  poking polemics poliomyelitis poliosis politeness politics pollinosis polls polyhidrosis
  polytheism polyvalence pomposity pompousness ponderousness pons poor poorboy poorness popping
  popularity populism populousness porcupines porosity porousness portability portentousness
  portliness portraying positioning positiveness possessiveness postdoctoral posterity postmodernism
  potability potence pottiness powerlessness pragmatics pragmatism praiseworthiness prayerbook
  precariousness preciosity preciousness preciseness precociousness precocity predictability
  predominance preeminence preexistence prelims prematureness prematurity premises preparedness
  prepubescence prescience prescriptivism preserves presumptuousness pretending pretentiousness
  prettiness prevalence priapism pricing prickliness priestliness priggishness primitiveness
  primness primping princeliness prissiness privates probity proceedings proceeds processing
  prodding prodigality productiveness productivity profaneness professing professionalism profiling
  profitability profits profoundness profuseness prognathism prognosis progressiveness prolepsis
  prolixity promiscuity promptitude promptness proneness pronominal prophylaxis propinquity props
  proselytism prosperity prosthesis prosthetics prosthodontics protectionism protectiveness
  proteolysis prototherian provability provenience providence provincialism provisions
  provocativeness proxemics proximity prudence prudishness prurience précis pseudocyesis
  pseudohermaphroditism psilosis psittacosis psoriasis psychoanalysis psychodynamics psychogenesis
  psychokinesis psycholinguistics psychometrics psychoneurosis psychophysics psychosis pteridology
  ptosis pubes pubescence publicity publicizing puckishness pudginess puerility puffiness pugilism
  pugnaciousness pugnacity puking pulchritude pulling pulpiness pulsing punctiliousness punctuality
  puniness punks punting purchasing pureness purism puritanism purposefulness purposelessness
  pursuance pursued purulence purveyance pushiness pushing pusillanimity putamen putrescence
  pycnodysostosis pycnosis pyelonephritis pyjamas pyknosis pyramiding pyrites pyroelectricity
  pyrolysis pyrosis pyrotechnics quadratics quadrupling quaintness quarrelsomeness quarters
  queasiness queerness quelling querulousness quickness quiddity quiescence quietness quietude
  quintupling quirkiness quittance quivering quoits quotability rabbitfish rabidity rabidness rabies
  rachischisis rachitis racialism raciness racism radiance radicalism radiculitis radioactivity
  radiobiology radiocommunication radiology radiolysis radiomicrometer radiopacity raffishness rafts
  raggedness rails raininess raj rakishness rambunctiousness rancidity rancidness randiness
  randomness ranginess rankness ransacking rapaciousness rapacity rapidity rapidness raptness
  rareness rashness rates rationalism rationing ratlin ratting raucousness raunchiness ravaging
  rawness razing razzing re reaching readiness readying realism realness reanalysis rearing
  reasonableness rebelliousness rebuilding reburying recalcitrance recasting receding receipts
  receivables recentness receptiveness receptivity recidivism reciprocity recklessness reclining
  recoding reconnoitering reconnoitring recounting recrudescence rectitude recycling redness
  redolence reducing reductionism reediness reemergence refereeing refilling reflectiveness
  reflexology refocusing reformism refueling refulgence regaining regalia regards regex regimentals
  regrets regulating reinsurance relapsing relatedness relations relativism relativity relegating
  relentlessness relevance reliance religionism religious religiousness relinquishing relishing
  reliving reluctance remains remaking remarkableness remembering remissness remorselessness
  remoteness rensselaerite renting reordering repeatability repentance repetitiousness
  repetitiveness rephrasing replacing repleteness repositioning reprehensibility repressiveness
  reprinting reproducibility republicanism republishing repugnance repulsiveness reputability
  resentfulness reservedness reserves reshuffling resilience resistivity resoluteness resolving
  resourcefulness respectability respectfulness respects resplendence responsiveness restfulness
  restiveness restlessness restrictiveness retarded retentiveness reticence retinitis retraining
  retreated reversibility reverting revising revisionism revivalism revolutionism rewording
  rewriting rheumatism rhinitis rhinosporidiosis rhinostenosis ribbonwood riches richness rickets
  rickettsiosis riddance ridiculousness righteousness rightfulness rightism rightness rigidifying
  rigidness rigorousness rings riotousness ripeness risibility riskiness ritualism roadhog roads
  robotics robustness rockers rockiness roentgenoscope roguishness rollerblading rollerskating
  rollmops romanticism roominess rooms rootlessness roots rosewater rosiness rottenness rotting
  rotundity rotundness roughness rounders roundness rousing roux rowdiness rowdyism ruddiness
  ruddles rudeness rudiments ruefulness ruggedness ruralism rusticity rustiness ruthlessness s
  sacculus sacredness sacrosanctness sadism sadness sadomasochism safeness sagacity sailmaker
  sainthood saintliness salability salaciousness salacity sales salience salinity sallowness
  salmonellosis salpiglossis saltiness saltwater saltworks sameness sanctimoniousness sanctitude
  sanctity sandiness sands saneness sang sanies sanity sapience sappiness sarcoidosis sassing
  satanism satyriasis sauciness savageness savings savoriness savoring savouriness savouring
  sawtooth scabbiness scabies scablands scads scalability scaliness scantiness scantness scarceness
  scariness scatology scepticism scheduling schistosomiasis schoolchild schooldays schoolfriend
  sciolism scissors sclerosis scoliosis scores scours scraps scratchiness scrawniness screaming
  screeching screwiness scrubbing scrubs scruffiness scruples scrupulosity scrupulousness scudding
  scurrility scurrilousness seasickness seasonality seats seaworthiness secateurs secretiveness
  sectarianism sectionalism secularism sedateness seductiveness seediness seeking seemliness
  seismology selectivity selectness selenology selfishness selflessness selling semantics
  semasiology semidarkness semiology semiotics sempiternity sene senescence senility seniority
  seniti sensationalism senselessness sensibleness sensitising sensitiveness sensitizing sensuality
  sensuousness sent sente sentience sentimentalism sentimentality separability separateness
  separatism sepsis serendipity sereneness serenity series seriousness serology serviceability
  services servicing servility servitude settlings sevens seventies severeness severing severity
  sexiness sexism sexology shabbiness shades shadiness shagginess shakiness shallowness shambles
  shamefulness shamelessness shapelessness shapeliness sharpness shattering shears sheep
  sheepishness sheerness shekels shielding shiftiness shiftlessness shigellosis shingles shinguard
  shininess shining shinsplints shirking shirtsleeves shitting shitwork shoddiness shoes shortness
  shorts shortsightedness shovelboard showbiz showiness showjumping shrewdness shrewmouse shrillness
  shrinking shunning shutting shyness siderosis siemens sightedness sights signaling signalisation
  signore silents silicosis silkiness silks silliness silversides similitude simmering simpleness
  simplism simultaneity sincerity sinfulness singleness singles singultus sinning sinology sinuosity
  siriasis sis sisterliness sixshooter sixties sizeableness skepticism sketchiness skilfulness
  skillfulness skimpiness skincare skinheads skinniness skittishness skittles slacking slackness
  slacks slain slavishness sleaziness sleekness sleepiness sleeplessness sleepwear slenderness
  sleuthing slews slickness slightness sliminess slimness slinging slipperiness sloganeering
  sloppiness slops slothfulness sloughing slovenliness slowness sluggishness slushiness slyness
  smallness smarting smartness smartypants smashing smelliness smithereens smokiness smooching
  smoothness smugness smuttiness snailfish snappiness snappishness sneakiness snips sniveling
  snobbishness snogging snoopiness snootiness snorkeling snottiness snowiness snuffers snuggling
  snugness soapiness soapsuds soberness sociability socialiser socialising socialism socializing
  sociolinguistics sociology softness sogginess solemness solemnness solicitousness solicitude
  solidarity solidifying solidity solidness solitariness solubility solving somaesthesis
  somataesthesis somberness sombreness somersaulting somesthesis somnambulism somnolence sonometer
  sonorousness sophism sops sordidness soreness sorriness sorrowfulness soteriology soulfulness
  soullessness soundness sourness spaciness spaciousness spareness spareribs sparseness sparsity
  spasmolysis spattering spaying specialness species specificity speciousness specs spectacles
  speechlessness speediness speleology spermatogenesis sphacelus spiciness spikiness spindlelegs
  spinelessness spinsterhood spirilla spiritism spirits spiritualism spirituality spitefulness
  splashiness splattering splayfoot splenitis splicing splintering splinters spoiling
  spondylolisthesis spongecake sponginess spontaneity spookiness spoonfeeding sporotrichosis
  sportiness sportswear spotlessness spots spottiness sprawling spraying sprightliness springiness
  sprinkles sprites spruceness spryness spuriousness squalidness squareness squatness squatting
  squeakiness squeamishness stability stacks staggers staidness stairs stakes staleness stalls
  staphylococci starches starchiness starkness stasis statehood statelessness stateliness statics
  statistics staunchness stays steadfastness steadiness stealthiness steaminess steeliness
  steelworks steepness stemmatics stenosis stepchild steps sterility sternness stickiness stiffness
  stigmata stillness stinginess stockiness stocks stodginess stoicism stolidity stolidness stoniness
  stoning stops storminess storyline stotinka stoutness straightforwardness straightness straits
  strangeness strangles strangling strategics strengthening strenuousness streptococci
  stretchability stretchiness stretching strictness stringiness strings stripes stroppiness
  stubbornness studiousness studying stuffiness stumping stunting sturdiness stylishness stypsis
  suaveness suavity subconsciousness subjectivity subjoining sublimity submergence submerging
  submissiveness subservience subsidence subsiding subsistence subspecies substituting subtropics
  subversiveness succinctness succulence suddenness sufferance suffragism suggestibility
  suggestiveness suitableness sulfapyridine sulkiness sullenness sultriness summoning sumptuosity
  sumptuousness sundries sunglasses sunniness superciliousness superconductivity superficiality
  superficies superfluousness superintendence superiority superload supervising supping supplanting
  suppleness supplying sureness surliness surrealism surreptitiousness surroundings surveillance
  sustenance suturing swabbing swankiness swathing sweatpants sweats sweepstakes sweetbreads
  sweetness swiftness swimwear swiz syllepsis symbiosis symbolising symbolism symbolizing symbology
  symphysis symposiarch synaeresis synapsis synchronising synchronizing syncretism syneresis
  synergism synezesis synizesis synopsis synthesis systematics systematism tabes tacitness
  taciturnity tackiness tactfulness tactics tactility tactlessness tails takings talaria talipes
  talkativeness talks tallness tameness tangibility tangibleness taping taps tardiness tartness
  tastefulness tastelessness tastiness tautness tawdriness tearfulness tearing tears technicolor
  tectonics tediousness teens teeth teetotalism tefillin telamon telecasting telegnosis telekinesis
  telethermometer televangelism teleworking temerity temperance temperateness tempestuousness
  temporariness tenability tenaciousness tenacity tendentiousness tenderheartedness tenderness
  tending tenpins tenseness tensity tentativeness tentmaker tenuity tenuousness tepidity tepidness
  terahertz teratogenesis terms terracotta terribleness terrorism terrycloth terseness testiness
  testis tetchiness tetrafluoroethylene tetramethyldiarsine thanatology thanatopsis thankfulness
  thanklessness thanks theatricality theatrics theism therapeutics thermionics thermodynamics
  thermostatics thesis thievishness things thinness thirstiness thirties thoracentesis
  thoracocentesis thorniness thoroughness thoughtfulness thoughtlessness threads thriftiness
  throatiness throes thrombocytosis thrombolysis thrombolytic thrombophlebitis thrombosis thumping
  thus thyrotoxicosis ticklishness tiddlywinks tidiness tidings tightening tightness tights
  timelessness timeliness times timid timidity timidness timorousness timpani tininess tinniness
  tintometer tipsiness tiredness tirelessness tiresomeness titmouse toadyism togetherness togs
  tokenism tongs tons topicality topognosis torpidity torridity torridness tortuousness
  totalitarianism touchiness toughness tourism tournedos townsfolk townspeople toxicology
  toxoplasmosis traceability tractability trad tradespeople traditionalism trailing tranquility
  tranquillity transactions transalpine transcendence transcendentalism transferability transference
  transience transitiveness transitivity translucence transmittance transmitting transphobia
  transplanting transsexualism transvestism trappings trashiness treacherousness trembles
  tremulousness trendiness trews tribadism tribalism trichiniasis trichinosis trichloromethane
  trichomoniasis trichuriasis trickiness trifocals triiodomethane trimmings trimness
  trinitroglycerin triolein triplicity triteness tritheism triumphalism trivia trombiculiasis troops
  trophobiosis tropics trousers truculence trumpets trumping trunks trustfulness trustworthiness
  truthfulness truthiness tsarism tubeless tuberculosis tumescence tumidity tunefulness turbidity
  turbulence turgidity turpitude turps tweezers twenties twins tying tympani tympanites typicality
  tzarism ubiquity ugliness ultramontanism unanimity unattractiveness unavailability unavoidability
  unawareness uncleanliness uncleanness uncomfortableness uncommonness unconsciousness
  unconstitutionality unconventionality uncouthness uncovering unctuousness undecagon
  undependability underbodice underclothes underdrawers underhandedness underpants underrating
  undershorts understandability understructure underthings underwear undesirability undies
  unearthliness uneasiness unequivocalness unevenness unexpectedness unfairness unfaithfulness
  unfamiliarity unfastening unfitness unflappability unfriendliness ungainliness ungodliness
  ungratefulness unhappiness unhealthiness unholiness uniformity unilateralism unionism uniqueness
  universality unjustness unkindness unlawfulness unlikelihood unlikeliness unlikeness unluckiness
  unmasking unmorality unnaturalness unobtrusiveness unoriginality unpleasantness unpopularity
  unpredictability unpreparedness unreality unreasonableness unreliability unresponsiveness
  unrighteousness unruliness unsatisfactoriness unscrupulousness unseemliness unselfishness
  unsightliness unsnarling unsoundness unsteadiness unsuitability unsuitableness untangling
  untidiness untimeliness untrustworthiness untruthfulness untying unwariness unwholesomeness
  unwieldiness unwillingness unworldliness unworthiness updating upending uprightness upstairs
  uranalysis uranology urbanity urbanology ureterostenosis urinalysis usability useability
  usefulness uselessness using utilitarianism v vacationing vaccinating vacuity vacuousness
  vaginitis vagueness valetudinarianism valiance validity validness values vampirism vandalism
  vapidity vapidness vaporousness vapors vapours variability varicosis varicosity vascularity
  vastness veganism vegetarianism vehemence velours venality vending venerability venerableness
  vengeance ventriloquism venturesomeness venturousness veracity verbalism verboseness verbosity
  verisimilitude vermin versatility verticilliosis vespers viability viands vibes vicariousness
  viciousness victuals viewers vigilance vigilantism vigilantist vileness vindictiveness violence
  virginity virilism virility virology virtualisation virtualization virtuosity virtuousness
  virulence viscera viscosity viscus vitality vitals vittles vivaciousness vivacity vividness
  vocalism vocalizing vociferousness voicelessness volatility volubility voluminousness voluntarism
  volunteerism voluptuousness voodooism voraciousness voracity voting voyeurism wackiness waders
  wads wages waggishness wakefulness wanness wantonness wariness warmheartedness warmness washables
  waspishness wastefulness watchfulness watching wateriness waters waterworks waviness waxiness ways
  waywardness weakening wealthiness weaning weariness webfoot weeds weightiness weightlessness
  weirdness wellness wetness whatsis wheeziness whereabouts whimsicality whiskers whiteness
  whitewater whiz whizkid wholeheartedness wholeness wholesomeness wickedness wideness widening
  widowhood wildlife wildness wilfulness wiliness willfulness willies willing willingness wilting
  windiness wings winnings winsomeness wiriness wistfulness withers witlessness wits wittiness
  wobbliness woefulness womanhood womankind womanlike womanliness wonderfulness woodenness woodiness
  woodlouse woods woodsiness wooliness woolliness wooziness wordiness words workings works
  worldliness worsening worthiness worthlessness wounded wreckfish wretchedness wrongfulness
  wrongheadedness wrongness wryness x xanthomatosis xanthosis xenogenesis yaws years yellowlegs
  yellowness yips yodeling youthfulness ytterbite z zaniness zealousness zestfulness zoomorphism
  zoonosis zymolysis zymosis élan)
  (N $AMEND (REGULAR MINUS)))
((adz apsis aunty auspex baddy battleax beany caddy cooly cowry crus darky dogy eyry faery hanky
  hoagy hos junky kiddy nighty panty pinky poleax sharpy smoothy stogy stymy synapsis towny weirdy
  yuppy)
  (N $AMEND (USAGE RARE)))
((dial duel ear kidnap wainscot) (V $AMEND (DOUBLE BOTH) (GERUND PLUS)))
((bayonet benefit bias caucus chagrin chirrup chorus coif combat cosset deprogram diagram equal
  facet focus fuel gossip hiccup initial leaflet nonplus program redial refocus refuel reprogram
  ricochet rivet surplus transit trial victual worship)
  (V $AMEND (DOUBLE BOTH)))
((bag bar begin bobsled bud chip clip cup cut dig drip drop drub dub embed fit flog forbid gas hum
  jot ken lap leg let map mug outcrop parget plan plod pun read rib rub scan set shed sit sob split
  stab stir stop tap top trap trim underpin wed whip wig win wrap)
  (V $AMEND (DOUBLE PLUS) (GERUND PLUS)))
((abet abhor abut acquit admit airdrop allot anagram annul appal aver babysit backlog backslap
  backstop ballyrag ban barhop basset bat bebop bed bedhop bedim befit befog beg beget beset besot
  bespot bestir bet bib bid bin blab blackleg blacktop blag blat blob blog blot blub blur bob bog
  bootleg bootstrap bop brad brag brevet brim buckram bug bulldog bullshit bullyrag bum bur bus cab
  cabal can canal canton cap caravan carburet carpetbag cat catnap chairman chap char chat chin
  chitchat chop chug chum clam clap clog clop clot club cod cog commit compel complot con concur
  confab confer control cooccur cop copper copycat coquet corbel corral costar counterplot crab cram
  crap crib crop crosscut cub curvet dab dam deadpan debar debug decontrol defat defer defog degas
  demob demur deter dim din dip disbar disbud disinter dispel distil dob dog dogleg dogsled dogtrot
  don doorstep dot drag drug drum dun eavesdrop egotrip emit englut enrol enthral entrap enwrap
  equip excel expel extol fag fan fat featherbed fib fin flag flap flat flimflam flip flit flop flub
  fob fog footslog forget format foxtrot frap fret frig frog fulfil fur gab gad gag gap gel general
  get gig gin gip glom glug glut gob goosestep grab grin grip grit grok grub gum gun gut haircut ham
  handicap hap hat hedgehop hem hip hit hob hobnob hog hop horsewhip hot hotdog hug humbug imbed
  impel incur infer input inset inspan instal inter intermit intromit jab jag jam japan jar jet jib
  jig jitterbug job jog jug jut kid kip kit kitten knap kneecap knit knot lag lallygag lam leapfrog
  lob log lollygag lop lot lug manumit mar marcel mat metal misfit mishit mob monogram mop mousetrap
  mud nab nag namedrop nap net nickel nightclub nip nod nut occur offset omit outbid outfit outgun
  outhit output outrival outrun outspan outstrip outwit overbid overcrop overdub overlap overrun
  overstep overtop pad pal pan par pat patrol peg pen pep permit pet pettifog photostat pig pin pip
  pit plat plop plot plug pod pop pot prefab prefer prep preset pretermit prim prod prop propel pup
  put quickstep quip quit quiz rag ram ramrod rap rappel rat readmit reallot rebel rebid rebut recap
  recommit recur reequip ref refer refit regret rehab rejig remap remit reoccur repel repot rerun
  reset reship resit resubmit ret retransmit retrofit rev revet rewed rid rig rim rip rob rot rumpus
  run rut sag sandbag sap scab scam scar scat schlep scrag scram scrap scrub scrum scud scum shag
  sham sharecrop shim shin ship shit shlep shop shotgun shred shrinkwrap shrug shun shut sidestep
  sin sip skid skim skin skip slab slag slam slap slat sled slim slip slit slob slog slop slot slug
  slum slur smut snag snap snip snog snub snug sod somerset sonnet sop spam span spar spat spin spit
  splat spot spud spur squat stag star stem step stet strap strip strop strum strut stub stud stun
  sub sublet submit sum sun suntan sup surveil swab swag swan swap swat swig swim swob swop swot tab
  tag tan tar tat teargas teetotal thermostat thin throb thrum thud tin tip tittup tog tot tram
  transfer transmit transship trek trepan trip trot tug tut twig twin twit typeset unbar uncap
  unclip unclog underbid undercut unfit unknot unpin unplug unsnap unstop unstrap unwrap unzip up
  uppercut upset van vat veg vet vitriol wad wag wan war weatherstrip web wet wham whap whet whir
  whistlestop whiz whop whup wigwag wildcat wiretap wit woodcut yak yap yen yes yip yuk zap zigzag
  zip)
  (V $AMEND (DOUBLE PLUS)))
((do go misdo outgo undo) (V $AMEND (ENDING OES) (REGULAR MINUS) (GERUND PLUS)))
((embargo forego forgo outdo overdo redo reecho undergo veto) (V $AMEND (ENDING OES) (REGULAR MINUS)))
((bastinado buffalo dado ditto echo fresco halo hollo lasso stucco torpedo zero) (V $AMEND (ENDING OES)))
((man unman) (V $AMEND (ENDING S) (DOUBLE PLUS)))
(stomach (V $AMEND (ENDING S) (REGULAR MINUS)))
((age air arm attend awaken babble back bake barrack baste batter bear beat belong belt bevel bill
  bind bless block blossom blunder board bode boil bomb book borrow bow branch break breathe brew
  brief brown buffet build bunt burn bush bushel calk call cane carjack carp carve case cast catch
  cater caulk cavil center centre chill christen clean clear close clown coat collect color colour
  comb come cope cost cough counsel couple course cover cowl crack crackle crave cross cry cudgel
  cycle darn dawn deaden deal debrief double draw dress drill drink drive drown duck dump dwell dye
  earn eat edge enamel end engrave etch even face fade fail fair falter fast fasten feast feather
  feed feel field file fill find fine finger fire firebomb fix flame flavor flavour flesh flood
  flower follow foot footle forebode forge forward found frame frost furnish gather geld give gleam
  glean glimmer golf graft grapple grate graze green greet grill grind ground group grow grumble
  hammer hang hanker happen harden hawk haze head heal hear help hide hijack hiss hoard hold house
  humble husk ice image imagine imprint incline index interline itch juggle junket kill knock know
  lace lade land lash lean leave lend lick lighten like limit line linger list live load loathe
  lodge long lose lower lynch mail make maneuver manoeuvre mark mate mean meander meet middle mill
  misgive misread misspell misunderstand model mold moor motor mould mount mumble murmur muse mutter
  name necklace nestle off offer open order out overcast paint pair pale panel pare parse part pave
  peel pelt pencil perform photoengrave phrase pick pierce pile pilot pitch place plant play plead
  please plough poison polish post posture pound pour preach press prick print probe proceed prompt
  pry purge quarry quarter question rail raise ramble rank rant rasp rate rattle rave ravel reckon
  record refine rehear rejoice render report restructure retail reveal revel rework ring rise roast
  roll rope rule rumble rush rustle sack sail sample save say scatter scold scour scrape scratch
  screen scribble season see seize serve settle shade shadowbox shake shamble shave shear sheathe
  shell shellack shift shill shirr shoot shorten show side sift sight sign sink skyjack slacken
  slash slate slay sleep smack smatter sneer soak soldier sound space spank speak spell sprinkle spy
  stage stalk stamp stand starve steal stifle sting stock stream strike strive stuff suck suckle
  suffer support surfboard surprise surround sweat sweep swell tail take tamper taste teach tease
  test thicken thrash thresh tide tile time tingle topdress touch towel trace track trade train
  travel tremble trouble tune tunnel turn twinkle undercoat underline understand undertake unveil
  upbraid uplift uprise urge vanish veil veneer view vomit wake wallop wander warn wash waste water
  waterboard wear weep weight weld whack whisper white whiten wind wither woo word work worry
  wrangle write yearn yield)
  (V $AMEND (GERUND PLUS)))
((appal axe bur caddy chaperone coiffe dinge poleax stymy) (V $AMEND (USAGE RARE)))
(cagier (ADJ ($ALSO cagey (ER)) ($COST 0.02)))
(cagiest (ADJ ($ALSO cagey (EST)) ($COST 0.02)))
(crueler (ADJ ($ALSO cruel (ER)) ($COST -0.05)))
(cruelest (ADJ ($ALSO cruel (EST)) ($COST -0.05)))
(dicier (ADJ ($ALSO dicey (ER)) ($COST 0.02)))
(diciest (ADJ ($ALSO dicey (EST)) ($COST 0.02)))
(dopier (ADJ ($ALSO dopey (ER)) ($COST 0.02)))
(dopiest (ADJ ($ALSO dopey (EST)) ($COST 0.02)))
(dryer (ADJ ($ALSO dry (ER)) ($COST 0.02)))
(dryest (ADJ ($ALSO dry (EST)) ($COST 0.02)))
(gooier (ADJ ($ALSO gooey (ER)) ($COST 0.02)))
(gooiest (ADJ ($ALSO gooey (EST)) ($COST 0.02)))
(homier (ADJ ($ALSO homey (ER)) ($COST 0.02)))
(homiest (ADJ ($ALSO homey (EST)) ($COST 0.02)))
(shyer (ADJ ($ALSO shy (ER)) ($COST -0.05)))
(shyest (ADJ ($ALSO shy (EST)) ($COST -0.05)))
(slyer (ADJ ($ALSO sly (ER)) ($COST 0.02)))
(slyest (ADJ ($ALSO sly (EST)) ($COST 0.02)))
(tranquiler (ADJ ($ALSO tranquil (ER)) ($COST -0.05)))
(tranquilest (ADJ ($ALSO tranquil (EST)) ($COST -0.05)))
(wryer (ADJ ($ALSO wry (ER)) ($COST -0.05)))
(wryest (ADJ ($ALSO wry (EST)) ($COST -0.05)))
(Alleghenies (N ($ALSO Allegheny (S)) ($COST 0.02)))
(Assyriologies (N ($ALSO Assyriology (S)) ($COST 0.02)))
(Aussies (N ($ALSO Aussie (S)) ($COST 0.02)))
(Bries (N ($ALSO Brie (S)) ($COST 0.02)))
(Brittanies (N ($ALSO Brittany (S)) ($COST 0.02)))
(Brownies (N ($ALSO Brownie (S)) ($COST 0.02)))
(Burberries (N ($ALSO Burberry (S)) ($COST 0.02)))
(Burgundies (N ($ALSO Burgundy (S)) ($COST 0.02)))
(Catholicities (N ($ALSO Catholicity (S)) ($COST 0.02)))
(Christianities (N ($ALSO Christianity (S)) ($COST 0.02)))
(Coventries (N ($ALSO Coventry (S)) ($COST 0.02)))
(Davies (N ($ALSO Davy (S)) ($COST 0.02)))
(Egyptologies (N ($ALSO Egyptology (S)) ($COST 0.02)))
(Epiphanies (N ($ALSO Epiphany (S)) ($COST 0.02)))
(Excellencies (N ($ALSO Excellency (S)) ($COST 0.02)))
(Februaries (N ($ALSO February (S)) ($COST 0.02)))
(Freemasonries (N ($ALSO Freemasonry (S)) ($COST 0.02)))
(Furies (N ($ALSO Fury (S)) ($COST 0.02)))
(Gipsies (N ($ALSO Gipsy (S)) ($COST 0.02)))
(Gypsies (N ($ALSO Gypsy (S)) ($COST 0.02)))
(Harpies (N ($ALSO Harpy (S)) ($COST 0.02)))
(Januaries (N ($ALSO January (S)) ($COST 0.02)))
(Jerries (N ($ALSO Jerry (S)) ($COST 0.02)))
(Johnnies (N ($ALSO Johnny (S)) ($COST 0.02)))
(Julies (N ($ALSO July (S)) ($COST 0.02)))
(Juneberries (N ($ALSO Juneberry (S)) ($COST 0.02)))
(Liturgies (N ($ALSO Liturgy (S)) ($COST 0.02)))
(Masonries (N ($ALSO Masonry (S)) ($COST 0.02)))
(Mercuries (N ($ALSO Mercury (S)) ($COST 0.02)))
(Monopolies (N ($ALSO Monopoly (S)) ($COST 0.02)))
(Mounties (N ($ALSO Mountie (S)) ($COST 0.02)))
(Offertories (N ($ALSO Offertory (S)) ($COST 0.02)))
(Paddies (N ($ALSO Paddy (S)) ($COST 0.02)))
(Pigmies (N ($ALSO Pigmy (S)) ($COST 0.02)))
(Ptolemies (N ($ALSO Ptolemy (S)) ($COST 0.02)))
(Pygmies (N ($ALSO Pygmy (S)) ($COST 0.02)))
(Romanies (N ($ALSO Romany (S)) ($COST 0.02)))
(Saxonies (N ($ALSO Saxony (S)) ($COST 0.02)))
(Scotties (N ($ALSO Scottie (S)) ($COST 0.02)))
(Sinologies (N ($ALSO Sinology (S)) ($COST 0.02)))
(Sumerologies (N ($ALSO Sumerology (S)) ($COST 0.02)))
(Tories (N ($ALSO Tory (S)) ($COST 0.02)))
(Treasuries (N ($ALSO Treasury (S)) ($COST 0.02)))
(Trinities (N ($ALSO Trinity (S)) ($COST 0.02)))
(Twinkies (N ($ALSO Twinkie (S)) ($COST 0.02)))
(Valkyries (N ($ALSO Valkyrie (S)) ($COST 0.02)))
(addenda (N ($ALSO addendum (S)) ($COST -0.05)))
(adieux (N ($ALSO adieu (S)) ($COST 0.02)))
(albedoes (N ($ALSO albedo (S)) ($COST -0.05)))
(alkalies (N ($ALSO alkali (S)) ($COST -0.05)))
(amphorae (N ($ALSO amphora (S)) ($COST -0.05)))
(apexes (N ($ALSO apex (S)) ($COST -0.05)))
(apomixises (N ($ALSO apomixis (S)) ($COST -0.05)))
(apsides (N ($ALSO apsis (S)) ($COST 0.02)))
(atria (N ($ALSO atrium (S)) ($COST -0.05)))
(bani (N ($ALSO ban (S)) ($COST 0.02)))
(banditti (N ($ALSO bandit (S)) ($COST 0.02)))
(bolivares (N ($ALSO bolivar (S)) ($COST 0.02)))
(bolsheviki (N ($ALSO bolshevik (S)) ($COST 0.02)))
(buffaloes (N ($ALSO buffalo (S)) ($COST -0.05)))
(bursae (N ($ALSO bursa (S)) ($COST -0.05)))
(busses (N ($ALSO bus (S)) ($COST 0.02)))
(cacti (N ($ALSO cactus (S)) ($COST -0.05)))
(calculi (N ($ALSO calculus (S)) ($COST -0.05)))
(calicoes (N ($ALSO calico (S)) ($COST -0.05)))
(calces (N ($ALSO calx (S)) ($COST 0.02)))
(calyces (N ($ALSO calyx (S)) ($COST 0.02)))
(cargoes (N ($ALSO cargo (S)) ($COST -0.05)))
(caudexes (N ($ALSO caudex (S)) ($COST -0.05)))
(cherubim (N ($ALSO cherub (S)) ($COST 0.02)))
(chrysalides (N ($ALSO chrysalis (S)) ($COST 0.02)))
(ciceroni (N ($ALSO cicerone (S)) ($COST 0.02)))
(cloacae (N ($ALSO cloaca (S)) ($COST -0.05)))
(coccyges (N ($ALSO coccyx (S)) ($COST -0.05)))
(cognomina (N ($ALSO cognomen (S)) ($COST 0.02)))
(colones (N ($ALSO colon (S)) ($COST 0.02)))
(colossi (N ($ALSO colossus (S)) ($COST -0.05)))
(conquistadores (N ($ALSO conquistador (S)) ($COST 0.02)))
(consortia (N ($ALSO consortium (S)) ($COST -0.05)))
(continua (N ($ALSO continuum (S)) ($COST -0.05)))
(corpora (N ($ALSO corpus (S)) ($COST -0.05)))
(criteria (N ($ALSO criterion (S)) ($COST -0.05)))
(crowfeet (N ($ALSO crowfoot (S)) ($COST -0.05)))
(cruces (N ($ALSO crux (S)) ($COST 0.02)))
(cumulonimbi (N ($ALSO cumulonimbus (S)) ($COST -0.05)))
(curricula (N ($ALSO curriculum (S)) ($COST -0.05)))
(dadoes (N ($ALSO dado (S)) ($COST -0.05)))
(desperadoes (N ($ALSO desperado (S)) ($COST -0.05)))
(dicta (N ($ALSO dictum (S)) ($COST -0.05)))
(didoes (N ($ALSO dido (S)) ($COST -0.05)))
(dies (N ($ALSO die (S)) ($COST -0.05)))
(dilettanti (N ($ALSO dilettante (S)) ($COST 0.02)))
(dive (N ($ALSO diva (S)) ($COST 0.02)))
(dominoes (N ($ALSO domino (S)) ($COST -0.05)))
(dries (N ($ALSO dry (S)) ($COST -0.05)))
(duodena (N ($ALSO duodenum (S)) ($COST -0.05)))
(echoes (N ($ALSO echo (S)) ($COST -0.05)))
(effluvia (N ($ALSO effluvium (S)) ($COST -0.05)))
(epiglottides (N ($ALSO epiglottis (S)) ($COST 0.02)))
(esophagi (N ($ALSO esophagus (S)) ($COST -0.05)))
(oesophagi (N ($ALSO esophagus (S)) ($COST 0.02)))
(farragoes (N ($ALSO farrago (S)) ($COST -0.05)))
((fellaheen fellahin) (N ($ALSO fellah (S)) ($COST 0.02)))
(femora (N ($ALSO femur (S)) ($COST 0.02)))
(fezzes (N ($ALSO fez (S)) ($COST -0.05)))
(fiascoes (N ($ALSO fiasco (S)) ($COST -0.05)))
(fibulae (N ($ALSO fibula (S)) ($COST -0.05)))
(flagella (N ($ALSO flagellum (S)) ($COST -0.05)))
(flatfeet (N ($ALSO flatfoot (S)) ($COST -0.05)))
(formulae (N ($ALSO formula (S)) ($COST -0.05)))
(fornixes (N ($ALSO fornix (S)) ($COST -0.05)))
(frescoes (N ($ALSO fresco (S)) ($COST -0.05)))
(fungi (N ($ALSO fungus (S)) ($COST -0.05)))
(ganglia (N ($ALSO ganglion (S)) ($COST -0.05)))
(gasses (N ($ALSO gas (S)) ($COST 0.02)))
(gateaux (N ($ALSO gateau (S)) ($COST -0.05)))
(genera (N ($ALSO genus (S)) ($COST -0.05)))
(gestalten (N ($ALSO gestalt (S)) ($COST 0.02)))
(ginkgoes (N ($ALSO ginkgo (S)) ($COST -0.05)))
(gladioli (N ($ALSO gladiolus (S)) ($COST -0.05)))
(glissandi (N ($ALSO glissando (S)) ($COST -0.05)))
(glottides (N ($ALSO glottis (S)) ($COST 0.02)))
(goyim (N ($ALSO goy (S)) ($COST 0.02)))
(gravamina (N ($ALSO gravamen (S)) ($COST 0.02)))
(grottoes (N ($ALSO grotto (S)) ($COST -0.05)))
(halfpence (N ($ALSO halfpenny (S)) ($COST 0.02)))
(challoth (N ($ALSO hallah (S)) ($COST 0.02)))
(heroes (N ($ALSO hero (S)) ($COST -0.05)))
(holloes (N ($ALSO hollo (S)) ($COST -0.05)))
(hyraces (N ($ALSO hyrax (S)) ($COST 0.02)))
(iambi (N ($ALSO iamb (S)) ($COST 0.02)))
(ibexes (N ($ALSO ibex (S)) ($COST -0.05)))
(incudes (N ($ALSO incus (S)) ($COST 0.02)))
(indexes (N ($ALSO index (S)) ($COST -0.05)))
(intagli (N ($ALSO intaglio (S)) ($COST 0.02)))
(irides (N ($ALSO iris (S)) ($COST 0.02)))
(jejuna (N ($ALSO jejunum (S)) ($COST -0.05)))
(jinn (N ($ALSO jinni (S)) ($COST -0.05)))
(kibbutzim (N ($ALSO kibbutz (S)) ($COST -0.05)))
(lacunae (N ($ALSO lacuna (S)) ($COST -0.05)))
(laminae (N ($ALSO lamina (S)) ($COST -0.05)))
(larvae (N ($ALSO larva (S)) ($COST -0.05)))
(larynges (N ($ALSO larynx (S)) ($COST -0.05)))
(lati (N ($ALSO lat (S)) ($COST 0.02)))
(lingoes (N ($ALSO lingo (S)) ($COST -0.05)))
(lire (N ($ALSO lira (S)) ($COST -0.05)))
(lumina (N ($ALSO lumen (S)) ($COST 0.02)))
(macaronies (N ($ALSO macaroni (S)) ($COST 0.02)))
(mesdemoiselles (N ($ALSO mademoiselle (S)) ($COST 0.02)))
(mafiosi (N ($ALSO mafioso (S)) ($COST -0.05)))
(mangoes (N ($ALSO mango (S)) ($COST -0.05)))
(mantes (N ($ALSO mantis (S)) ($COST 0.02)))
(markkaa (N ($ALSO markka (S)) ($COST -0.05)))
(matzoth (N ($ALSO matzo (S)) ($COST 0.02)))
(maxillae (N ($ALSO maxilla (S)) ($COST -0.05)))
(medusae (N ($ALSO medusa (S)) ($COST -0.05)))
(menisci (N ($ALSO meniscus (S)) ($COST -0.05)))
(milieux (N ($ALSO milieu (S)) ($COST 0.02)))
(minae (N ($ALSO mina (S)) ($COST -0.05)))
(monsignori (N ($ALSO monsignor (S)) ($COST 0.02)))
(mosquitoes (N ($ALSO mosquito (S)) ($COST -0.05)))
(mottoes (N ($ALSO motto (S)) ($COST -0.05)))
(mulattoes (N ($ALSO mulatto (S)) ($COST -0.05)))
(naiades (N ($ALSO naiad (S)) ($COST 0.02)))
(nebulae (N ($ALSO nebula (S)) ($COST -0.05)))
(necropoleis (N ($ALSO necropolis (S)) ($COST 0.02)))
(nimbi (N ($ALSO nimbus (S)) ($COST -0.05)))
(novelle (N ($ALSO novella (S)) ($COST 0.02)))
(nuclei (N ($ALSO nucleus (S)) ($COST -0.05)))
(occipita (N ($ALSO occiput (S)) ($COST 0.02)))
(oedemata (N ($ALSO oedema (S)) ($COST -0.05)))
(ora (N ($ALSO os (S)) ($COST 0.02)))
(oxymora (N ($ALSO oxymoron (S)) ($COST -0.05)))
(papyri (N ($ALSO papyrus (S)) ($COST -0.05)))
(paramecia (N ($ALSO paramecium (S)) ($COST -0.05)))
(pastorali (N ($ALSO pastorale (S)) ($COST 0.02)))
(patresfamilias (N ($ALSO paterfamilias (S)) ($COST 0.02)))
(pease (N ($ALSO pea (S)) ($COST 0.02)))
(peccadilloes (N ($ALSO peccadillo (S)) ($COST -0.05)))
(pekingese (N ($ALSO pekinese (S)) ($COST 0.02)))
(pelves (N ($ALSO pelvis (S)) ($COST 0.02)))
(penes (N ($ALSO penis (S)) ($COST 0.02)))
(pericardia (N ($ALSO pericardium (S)) ($COST -0.05)))
(perihelia (N ($ALSO perihelion (S)) ($COST -0.05)))
(personae (N ($ALSO persona (S)) ($COST -0.05)))
(pfennige (N ($ALSO pfennig (S)) ($COST 0.02)))
(phalanges (N ($ALSO phalanx (S)) ($COST 0.02)))
(phalli (N ($ALSO phallus (S)) ($COST -0.05)))
(pharynges (N ($ALSO pharynx (S)) ($COST -0.05)))
(porticoes (N ($ALSO portico (S)) ($COST -0.05)))
(proboscides (N ($ALSO proboscis (S)) ($COST 0.02)))
(prothoraces (N ($ALSO prothorax (S)) ($COST 0.02)))
(protozoa (N ($ALSO protozoan (S)) ($COST 0.02)))
(puli (N ($ALSO pul (S)) ($COST 0.02)))
(pupae (N ($ALSO pupa (S)) ($COST -0.05)))
(quarterstaves (N ($ALSO quarterstaff (S)) ($COST -0.05)))
(radii (N ($ALSO radius (S)) ($COST -0.05)))
((reales reis) (N ($ALSO real (S)) ($COST 0.02)))
(artel (N ($ALSO rotl (S)) ($COST 0.02)))
(rumina (N ($ALSO rumen (S)) ($COST 0.02)))
(salespeople (N ($ALSO salesperson (S)) ($COST 0.02)))
(salmonellae (N ($ALSO salmonella (S)) ($COST -0.05)))
(sarcophagi (N ($ALSO sarcophagus (S)) ($COST -0.05)))
(scapulae (N ($ALSO scapula (S)) ($COST -0.05)))
(schemata (N ($ALSO schema (S)) ($COST -0.05)))
(scrota (N ($ALSO scrotum (S)) ($COST -0.05)))
(senores (N ($ALSO senor (S)) ($COST 0.02)))
(separatrixes (N ($ALSO separatrix (S)) ($COST -0.05)))
(septa (N ($ALSO septum (S)) ($COST -0.05)))
(seraphim (N ($ALSO seraph (S)) ($COST 0.02)))
(shofroth (N ($ALSO shofar (S)) ($COST 0.02)))
(shofroth (N ($ALSO shophar (S)) ($COST 0.02)))
(signore (N ($ALSO signora (S)) ($COST 0.02)))
(signorine (N ($ALSO signorina (S)) ($COST 0.02)))
(solaria (N ($ALSO solarium (S)) ($COST -0.05)))
(spectra (N ($ALSO spectrum (S)) ($COST -0.05)))
(sphinges (N ($ALSO sphinx (S)) ($COST 0.02)))
(stamina (N ($ALSO stamen (S)) ($COST 0.02)))
(stapedes (N ($ALSO stapes (S)) ($COST 0.02)))
(stelae (N ($ALSO stele (S)) ($COST 0.02)))
(strata (N ($ALSO stratum (S)) ($COST -0.05)))
(stuccoes (N ($ALSO stucco (S)) ($COST -0.05)))
(subgenera (N ($ALSO subgenus (S)) ($COST -0.05)))
(substrata (N ($ALSO substratum (S)) ($COST -0.05)))
(succubi (N ($ALSO succubus (S)) ($COST -0.05)))
(supercargoes (N ($ALSO supercargo (S)) ($COST -0.05)))
(superheroes (N ($ALSO superhero (S)) ($COST -0.05)))
(tableaux (N ($ALSO tableau (S)) ($COST -0.05)))
(taxies (N ($ALSO taxi (S)) ($COST 0.02)))
(taxa (N ($ALSO taxon (S)) ($COST -0.05)))
((tenderfeet tenderfoots) (N ($ALSO tenderfoot (S)) ($COST -0.05)))
(teredines (N ($ALSO teredo (S)) ($COST 0.02)))
(termini (N ($ALSO terminus (S)) ($COST -0.05)))
(thoraces (N ($ALSO thorax (S)) ($COST 0.02)))
(tibiae (N ($ALSO tibia (S)) ($COST -0.05)))
(tornadoes (N ($ALSO tornado (S)) ($COST -0.05)))
(torpedoes (N ($ALSO torpedo (S)) ($COST -0.05)))
(tracheae (N ($ALSO trachea (S)) ($COST -0.05)))
(trichinae (N ($ALSO trichina (S)) ($COST -0.05)))
(triumviri (N ($ALSO triumvir (S)) ($COST 0.02)))
(trousseaux (N ($ALSO trousseau (S)) ($COST -0.05)))
(ulnae (N ($ALSO ulna (S)) ($COST -0.05)))
(umbilici (N ($ALSO umbilicus (S)) ($COST -0.05)))
(urethrae (N ($ALSO urethra (S)) ($COST -0.05)))
(uteri (N ($ALSO uterus (S)) ($COST -0.05)))
(vaginae (N ($ALSO vagina (S)) ($COST -0.05)))
(vasa (N ($ALSO vas (S)) ($COST 0.02)))
(vertebrae (N ($ALSO vertebra (S)) ($COST -0.05)))
(viragoes (N ($ALSO virago (S)) ($COST -0.05)))
(vitae (N ($ALSO vita (S)) ($COST -0.05)))
(volcanoes (N ($ALSO volcano (S)) ($COST -0.05)))
(vortexes (N ($ALSO vortex (S)) ($COST -0.05)))
(vulvae (N ($ALSO vulva (S)) ($COST -0.05)))
(wharves (N ($ALSO wharf (S)) ($COST -0.05)))
(wizzes (N ($ALSO wiz (S)) ($COST 0.02)))
(wunderkinder (N ($ALSO wunderkind (S)) ($COST 0.02)))
(yeshivoth (N ($ALSO yeshiva (S)) ($COST 0.02)))
(yogin (N ($ALSO yogi (S)) ($COST 0.02)))
(autochthones (N ($OF autochthon (S))))
(bijoux (N ($OF bijou (S))))
(booklice (N ($OF booklouse (S))))
(brainchildren (N ($OF brainchild (S))))
(buckteeth (N ($OF bucktooth (S))))
(capita (N ($OF caput (S))))
(clawfeet (N ($OF clawfoot (S))))
(clubfeet (N ($OF clubfoot (S))))
(cocksfeet (N ($OF cocksfoot (S))))
(cyclopes (N ($OF cyclops (S))))
(djinn (N ($OF djinni (S))))
(djinn (N ($OF djinny (S))))
(dogteeth (N ($OF dogtooth (S))))
(dormice (N ($OF dormouse (S))))
(entozoa (N ($OF entozoan (S))))
(epizoa (N ($OF epizoan (S))))
(eyeteeth (N ($OF eyetooth (S))))
(aurar (N ($OF eyrir (S))))
(fieldmice (N ($OF fieldmouse (S))))
(forefeet (N ($OF forefoot (S))))
(gentes (N ($OF gens (S))))
(glandes (N ($OF glans (S))))
(goatsfeet (N ($OF goatsfoot (S))))
(godchildren (N ($OF godchild (S))))
(grandchildren (N ($OF grandchild (S))))
(groszy (N ($OF grosz (S))))
(hadjes (N ($OF hadj (S))))
(hajjes (N ($OF hajj (S))))
(hindfeet (N ($OF hindfoot (S))))
(imagines (N ($OF imago (S))))
(kohlrabies (N ($OF kohlrabi (S))))
(kroner (N ($OF krone (S))))
(krooni (N ($OF kroon (S))))
(lei (N ($OF leu (S))))
(leva (N ($OF lev (S))))
(lieder (N ($OF lied (S))))
(makuta (N ($OF likuta (S))))
(maloti (N ($OF loti (S))))
(lovechildren (N ($OF lovechild (S))))
(lustra (N ($OF lustre (S))))
(mesdames (N ($OF madame (S))))
(menservants (N ($OF manservant (S))))
(mezuzoth (N ($OF mezuzah (S))))
(minyanim (N ($OF minyan (S))))
(mitzvoth (N ($OF mitzvah (S))))
(messeigneurs (N ($OF monseigneur (S))))
(messieurs (N ($OF monsieur (S))))
(muskoxen (N ($OF muskox (S))))
(nares (N ($OF naris (S))))
(numina (N ($OF numen (S))))
(pontes (N ($OF pons (S))))
(pubes (N ($OF pubis (S))))
(quizzes (N ($OF quiz (S))))
(saberteeth (N ($OF sabertooth (S))))
(sawteeth (N ($OF sawtooth (S))))
(schoolchildren (N ($OF schoolchild (S))))
(lisente (N ($OF sente (S))))
(shrewmice (N ($OF shrewmouse (S))))
(signori (N ($OF signior (S))))
(signori (N ($OF signore (S))))
(spadefeet (N ($OF spadefoot (S))))
(splayfeet (N ($OF splayfoot (S))))
(spumoni (N ($OF spumone (S))))
(stepchildren (N ($OF stepchild (S))))
(subspecies (N ($OF subspecies (S))))
(testes (N ($OF testis (S))))
(titmice (N ($OF titmouse (S))))
(webfeet (N ($OF webfoot (S))))
(whizzes (N ($OF whiz (S))))
(woodlice (N ($OF woodlouse (S))))
(abode (V ($ALSO abide (ED)) ($COST 0.02)))
(ageing (V ($ALSO age (ING)) ($COST 0.02)))
(anteing (V ($ALSO ante (ING)) ($COST -0.05)))
(arcked (V ($ALSO arc (ED)) ($COST 0.02)))
(arcking (V ($ALSO arc (ING)) ($COST 0.02)))
(backslidden (V ($ALSO backslide (ED)) ($COST 0.02)))
(bayoneted (V ($ALSO bayonet (ED)) ($COST -0.05)))
(bayoneting (V ($ALSO bayonet (ING)) ($COST -0.05)))
(begirt (V ($ALSO begird (ED)) ($COST 0.02)))
(benefited (V ($ALSO benefit (ED)) ($COST -0.05)))
(benefiting (V ($ALSO benefit (ING)) ($COST -0.05)))
(bestrid (V ($ALSO bestride (ED)) ($COST 0.02)))
(biased (V ($ALSO bias (ED)) ($COST -0.05)))
(biasing (V ($ALSO bias (ING)) ($COST -0.05)))
(bingeing (V ($ALSO binge (ING)) ($COST 0.02)))
(birdieing (V ($ALSO birdie (ING)) ($COST -0.05)))
(blest (V ($ALSO bless (ED)) ($COST 0.02)))
(blueing (V ($ALSO blue (ING)) ($COST 0.02)))
(boogieing (V ($ALSO boogie (ING)) ($COST -0.05)))
(broadcast (V ($ALSO broadcast (ED)) ($COST -0.05)))
(buffaloes (V ($ALSO buffalo (S)) ($COST -0.05)))
(bused (V ($ALSO bus (ED)) ($COST -0.05)))
(busing (V ($ALSO bus (ING)) ($COST -0.05)))
(bypast (V ($ALSO bypass (ED)) ($COST 0.02)))
(cablecast (V ($ALSO cablecast (ED)) ($COST -0.05)))
(caped (V ($ALSO cap (ED)) ($COST 0.02)))
(caucused (V ($ALSO caucus (ED)) ($COST -0.05)))
(caucusing (V ($ALSO caucus (ING)) ($COST -0.05)))
(centreing (V ($ALSO centre (ING)) ($COST 0.02)))
(chagrined (V ($ALSO chagrin (ED)) ($COST -0.05)))
(chagrining (V ($ALSO chagrin (ING)) ($COST -0.05)))
(chasseing (V ($ALSO chasse (ING)) ($COST -0.05)))
((chid chidden) (V ($ALSO chide (ED)) ($COST 0.02)))
(chirruped (V ($ALSO chirrup (ED)) ($COST -0.05)))
(chirruping (V ($ALSO chirrup (ING)) ($COST -0.05)))
(chevies (V ($ALSO chivy (S)) ($COST 0.02)))
(chorused (V ($ALSO chorus (ED)) ($COST -0.05)))
(chorusing (V ($ALSO chorus (ING)) ($COST -0.05)))
(clueing (V ($ALSO clue (ING)) ($COST 0.02)))
(combated (V ($ALSO combat (ED)) ($COST -0.05)))
(combating (V ($ALSO combat (ING)) ($COST -0.05)))
(cueing (V ($ALSO cue (ING)) ($COST 0.02)))
(curst (V ($ALSO curse (ED)) ($COST 0.02)))
(dadoes (V ($ALSO dado (S)) ($COST -0.05)))
(dialed (V ($ALSO dial (ED)) ($COST -0.05)))
(dialing (V ($ALSO dial (ING)) ($COST -0.05)))
(dueled (V ($ALSO duel (ED)) ($COST -0.05)))
(dueling (V ($ALSO duel (ING)) ($COST -0.05)))
(eared (V ($ALSO ear (ED)) ($COST -0.05)))
(echoes (V ($ALSO echo (S)) ($COST -0.05)))
(equaled (V ($ALSO equal (ED)) ($COST -0.05)))
(equaling (V ($ALSO equal (ING)) ($COST -0.05)))
(faceted (V ($ALSO facet (ED)) ($COST -0.05)))
(faceting (V ($ALSO facet (ING)) ($COST -0.05)))
(facsimileing (V ($ALSO facsimile (ING)) ($COST -0.05)))
(floodlit (V ($ALSO floodlight (ED)) ($COST 0.02)))
(focused (V ($ALSO focus (ED)) ($COST -0.05)))
(focusing (V ($ALSO focus (ING)) ($COST -0.05)))
(forecast (V ($ALSO forecast (ED)) ($COST -0.05)))
(frescoes (V ($ALSO fresco (S)) ($COST -0.05)))
(fueled (V ($ALSO fuel (ED)) ($COST -0.05)))
(fueling (V ($ALSO fuel (ING)) ($COST -0.05)))
(gasses (V ($ALSO gas (S)) ($COST 0.02)))
(gelt (V ($ALSO geld (ED)) ($COST 0.02)))
(gan (V ($ALSO gin (ED)) ($COST 0.02)))
(glueing (V ($ALSO glue (ING)) ($COST 0.02)))
(gnawn (V ($ALSO gnaw (ED)) ($COST 0.02)))
(gossiped (V ($ALSO gossip (ED)) ($COST -0.05)))
(gossiping (V ($ALSO gossip (ING)) ($COST -0.05)))
(graven (V ($ALSO grave (ED)) ($COST 0.02)))
(hove (V ($ALSO heave (ED)) ($COST 0.02)))
(hewed (V ($ALSO hew (ED)) ($COST -0.05)))
(hiccuped (V ($ALSO hiccup (ED)) ($COST -0.05)))
(hiccuping (V ($ALSO hiccup (ING)) ($COST -0.05)))
(hieing (V ($ALSO hie (ING)) ($COST 0.02)))
(holloes (V ($ALSO hollo (S)) ($COST -0.05)))
(honied (V ($ALSO honey (ED)) ($COST 0.02)))
(indwelt (V ($ALSO indwell (ED)) ($COST -0.05)))
(initialed (V ($ALSO initial (ED)) ($COST -0.05)))
(initialing (V ($ALSO initial (ING)) ($COST -0.05)))
(kent (V ($ALSO ken (ED)) ($COST 0.02)))
(laden (V ($ALSO lade (ED)) ($COST 0.02)))
(leafleted (V ($ALSO leaflet (ED)) ($COST -0.05)))
(leafleting (V ($ALSO leaflet (ING)) ($COST -0.05)))
(lugeing (V ($ALSO luge (ING)) ($COST 0.02)))
(molten (V ($ALSO melt (ED)) ($COST 0.02)))
(misspelt (V ($ALSO misspell (ED)) ($COST 0.02)))
(mowed (V ($ALSO mow (ED)) ($COST -0.05)))
(nonplusses (V ($ALSO nonplus (S)) ($COST 0.02)))
(outshone (V ($ALSO outshine (ED)) ($COST -0.05)))
(overflown (V ($ALSO overflow (ED)) ($COST 0.02)))
(overspilt (V ($ALSO overspill (ED)) ($COST 0.02)))
(pent (V ($ALSO pen (ED)) ($COST 0.02)))
(pieing (V ($ALSO pie (ING)) ($COST -0.05)))
(queueing (V ($ALSO queue (ING)) ($COST 0.02)))
(reft (V ($ALSO reave (ED)) ($COST 0.02)))
(redialed (V ($ALSO redial (ED)) ($COST -0.05)))
(redialing (V ($ALSO redial (ING)) ($COST -0.05)))
(rove (V ($ALSO reeve (ED)) ($COST 0.02)))
(refocused (V ($ALSO refocus (ED)) ($COST -0.05)))
(refocusing (V ($ALSO refocus (ING)) ($COST -0.05)))
(refueled (V ($ALSO refuel (ED)) ($COST -0.05)))
(refueling (V ($ALSO refuel (ING)) ($COST -0.05)))
(relaid (V ($ALSO relay (ED)) ($COST 0.02)))
(ricocheted (V ($ALSO ricochet (ED)) ($COST -0.05)))
(ricocheting (V ($ALSO ricochet (ING)) ($COST -0.05)))
(ridded (V ($ALSO rid (ED)) ($COST 0.02)))
(riven (V ($ALSO rive (ED)) ($COST -0.05)))
(riveted (V ($ALSO rivet (ED)) ($COST -0.05)))
(riveting (V ($ALSO rivet (ING)) ($COST -0.05)))
(routeing (V ($ALSO route (ING)) ($COST 0.02)))
(segueing (V ($ALSO segue (ING)) ($COST -0.05)))
(shewn (V ($ALSO shew (ED)) ($COST 0.02)))
((shriven shrove) (V ($ALSO shrive (ED)) ($COST 0.02)))
(smit (V ($ALSO smite (ED)) ($COST 0.02)))
(spitted (V ($ALSO spit (ED)) ($COST -0.05)))
(spotlit (V ($ALSO spotlight (ED)) ($COST 0.02)))
(squilgee (V ($ALSO squeegee (ED)) ($COST 0.02)))
(stove (V ($ALSO stave (ED)) ($COST 0.02)))
(stuccoes (V ($ALSO stucco (S)) ($COST -0.05)))
(stymieing (V ($ALSO stymie (ING)) ($COST -0.05)))
(swops (V ($ALSO swap (ED)) ($COST 0.02)))
(taxying (V ($ALSO taxi (ING)) ($COST 0.02)))
(tieing (V ($ALSO tie (ING)) ($COST 0.02)))
(torpedoes (V ($ALSO torpedo (S)) ($COST -0.05)))
(transfixt (V ($ALSO transfix (ED)) ($COST 0.02)))
(transited (V ($ALSO transit (ED)) ($COST -0.05)))
(transiting (V ($ALSO transit (ING)) ($COST -0.05)))
(tranship (V ($ALSO transship (ED)) ($COST 0.02)))
(trialed (V ($ALSO trial (ED)) ($COST -0.05)))
(trialing (V ($ALSO trial (ING)) ($COST -0.05)))
(troubleshot (V ($ALSO troubleshoot (ED)) ($COST -0.05)))
(trueing (V ($ALSO true (ING)) ($COST 0.02)))
(twingeing (V ($ALSO twinge (ING)) ($COST 0.02)))
(unclad (V ($ALSO unclothe (ED)) ($COST 0.02)))
(undergirt (V ($ALSO undergird (ED)) ($COST 0.02)))
(unlearnt (V ($ALSO unlearn (ED)) ($COST 0.02)))
(victualed (V ($ALSO victual (ED)) ($COST -0.05)))
(victualing (V ($ALSO victual (ING)) ($COST -0.05)))
(wainscoted (V ($ALSO wainscot (ED)) ($COST -0.05)))
(wainscoting (V ($ALSO wainscot (ING)) ($COST -0.05)))
(whingeing (V ($ALSO whinge (ING)) ($COST 0.02)))
(wrought (V ($ALSO work (ED)) ($COST 0.02)))
(worshiped (V ($ALSO worship (ED)) ($COST -0.05)))
(worshiping (V ($ALSO worship (ING)) ($COST -0.05)))
(babysat (V ($OF babysit (ED))))
(backslid (V ($OF backslide (ED))))
((beheld beholden) (V ($OF behold (ED))))
(beset (V ($OF beset (ED))))
(bethought (V ($OF bethink (ED))))
(blackled (V ($OF blacklead (ED))))
(bottlefed (V ($OF bottlefeed (ED))))
(breastfed (V ($OF breastfeed (ED))))
(browbeat (V ($OF browbeat (ED))))
(cheerled (V ($OF cheerlead (ED))))
(chickenfought (V ($OF chickenfight (ED))))
(colorcast (V ($OF colorcast (ED))))
(colourcast (V ($OF colourcast (ED))))
(copyread (V ($OF copyread (ED))))
(countersunk (V ($OF countersink (ED))))
(counterstruck (V ($OF counterstrike (ED))))
(crossbred (V ($OF crossbreed (ED))))
(crosscut (V ($OF crosscut (ED))))
(flambeing (V ($OF flambe (ING))))
(foretold (V ($OF foretell (ED))))
(gainsaid (V ($OF gainsay (ED))))
(gypped (V ($OF gyp (ED))))
(gypping (V ($OF gyp (ING))))
(haircut (V ($OF haircut (ED))))
(hamstrung (V ($OF hamstring (ED))))
(handbuilt (V ($OF handbuild (ED))))
(housekept (V ($OF housekeep (ED))))
(inbred (V ($OF inbreed (ED))))
(inlaid (V ($OF inlay (ED))))
(interbred (V ($OF interbreed (ED))))
(landslid (V ($OF landslide (ED))))
(lipread (V ($OF lipread (ED))))
(miscast (V ($OF miscast (ED))))
(misdealt (V ($OF misdeal (ED))))
(misheard (V ($OF mishear (ED))))
(mishit (V ($OF mishit (ED))))
(mislaid (V ($OF mislay (ED))))
(misled (V ($OF mislead (ED))))
(misread (V ($OF misread (ED))))
(misspent (V ($OF misspend (ED))))
(misunderstood (V ($OF misunderstand (ED))))
(offset (V ($OF offset (ED))))
(outbid (V ($OF outbid (ED))))
(outfought (V ($OF outfight (ED))))
(outhit (V ($OF outhit (ED))))
(outlaid (V ($OF outlay (ED))))
(outsold (V ($OF outsell (ED))))
(outspent (V ($OF outspend (ED))))
(outspread (V ($OF outspread (ED))))
(overbuilt (V ($OF overbuild (ED))))
(overbought (V ($OF overbuy (ED))))
(overcast (V ($OF overcast (ED))))
(overfed (V ($OF overfeed (ED))))
(overhung (V ($OF overhang (ED)) ($COST -0.05)))
(overheard (V ($OF overhear (ED))))
(overlaid (V ($OF overlay (ED))))
(overpaid (V ($OF overpay (ED))))
(oversold (V ($OF oversell (ED))))
(overshot (V ($OF overshoot (ED))))
(overslept (V ($OF oversleep (ED))))
(overspent (V ($OF overspend (ED))))
(overspread (V ($OF overspread (ED))))
(overthought (V ($OF overthink (ED))))
(podcast (V ($OF podcast (ED))))
(prepaid (V ($OF prepay (ED))))
(preset (V ($OF preset (ED))))
(preshrunk (V ($OF preshrink (ED))))
(proofread (V ($OF proofread (ED))))
(quizzes (V ($OF quiz (S))))
(rebid (V ($OF rebid (ED))))
(rebound (V ($OF rebind (ED))))
(rebuilt (V ($OF rebuild (ED))))
(recast (V ($OF recast (ED))))
(reground (V ($OF regrind (ED))))
(reheard (V ($OF rehear (ED))))
(remade (V ($OF remake (ED))))
(repaid (V ($OF repay (ED))))
(reread (V ($OF reread (ED))))
(resold (V ($OF resell (ED))))
(reset (V ($OF reset (ED))))
(reshot (V ($OF reshoot (ED))))
(resat (V ($OF resit (ED))))
(restrung (V ($OF restring (ED))))
(retaught (V ($OF reteach (ED))))
(retold (V ($OF retell (ED))))
(rethought (V ($OF rethink (ED))))
(rewound (V ($OF rewind (ED)) ($COST -0.05)))
(roughcast (V ($OF roughcast (ED))))
(sharpshot (V ($OF sharpshoot (ED))))
(sightread (V ($OF sightread (ED))))
(singeing (V ($OF singe (ING))))
(spellbound (V ($OF spellbind (ED))))
(spoonfed (V ($OF spoonfeed (ED))))
(sportscast (V ($OF sportscast (ED))))
(sublet (V ($OF sublet (ED))))
(swingeing (V ($OF swinge (ING))))
(tingeing (V ($OF tinge (ING))))
(typecast (V ($OF typecast (ED))))
(typeset (V ($OF typeset (ED))))
(unbent (V ($OF unbend (ED))))
(unbound (V ($OF unbind (ED))))
(underbid (V ($OF underbid (ED))))
(undercut (V ($OF undercut (ED))))
(underfed (V ($OF underfeed (ED))))
(underlaid (V ($OF underlay (ED))))
(underpaid (V ($OF underpay (ED))))
(undersold (V ($OF undersell (ED))))
(undershot (V ($OF undershoot (ED))))
(underspent (V ($OF underspend (ED))))
(understood (V ($OF understand (ED))))
(unmade (V ($OF unmake (ED))))
(unsaid (V ($OF unsay (ED))))
(unstrung (V ($OF unstring (ED))))
(untaught (V ($OF unteach (ED))))
(unwound (V ($OF unwind (ED)) ($COST -0.05)))
(upheld (V ($OF uphold (ED))))
(uppercut (V ($OF uppercut (ED))))
(upset (V ($OF upset (ED))))
(upthrust (V ($OF upthrust (ED))))
(waylaid (V ($OF waylay (ED))))
(webcast (V ($OF webcast (ED))))
(whizzes (V ($OF whiz (S))))
(withheld (V ($OF withhold (ED))))
(withstood (V ($OF withstand (ED))))
(woodcut (V ($OF woodcut (ED))))
(interwove (V (FORM FIN) ($ALSO interweave (ED)) ($COST -0.05)))
(inwove (V (FORM FIN) ($ALSO inweave (ED)) ($COST 0.02)))
(skydove (V (FORM FIN) ($ALSO skydive (ED)) ($COST 0.02)))
(backbit (V (FORM FIN) ($OF backbite (ED))))
(bespoke (V (FORM FIN) ($OF bespeak (ED))))
(bestrode (V (FORM FIN) ($OF bestride (ED))))
(betook (V (FORM FIN) ($OF betake (ED))))
(countersank (V (FORM FIN) ($OF countersink (ED))))
(finedrew (V (FORM FIN) ($OF finedraw (ED))))
(forbore (V (FORM FIN) ($OF forbear (ED))))
(forewent (V (FORM FIN) ($OF forego (ED))))
(foreknew (V (FORM FIN) ($OF foreknow (ED))))
(foresaw (V (FORM FIN) ($OF foresee (ED))))
(foreswore (V (FORM FIN) ($OF foreswear (ED))))
(forgave (V (FORM FIN) ($OF forgive (ED))))
(forwent (V (FORM FIN) ($OF forgo (ED))))
(forswore (V (FORM FIN) ($OF forswear (ED))))
(frostbit (V (FORM FIN) ($OF frostbite (ED))))
(ghostwrote (V (FORM FIN) ($OF ghostwrite (ED))))
(handwrote (V (FORM FIN) ($OF handwrite (ED))))
(housebroke (V (FORM FIN) ($OF housebreak (ED))))
(joyrode (V (FORM FIN) ($OF joyride (ED))))
(misdid (V (FORM FIN) ($OF misdo (ED))))
(misgave (V (FORM FIN) ($OF misgive (ED))))
(misspoke (V (FORM FIN) ($OF misspeak (ED))))
(mistook (V (FORM FIN) ($OF mistake (ED))))
(outbade (V (FORM FIN) ($OF outbid (ED))))
(outdid (V (FORM FIN) ($OF outdo (ED))))
(outdrew (V (FORM FIN) ($OF outdraw (ED))))
(outgrew (V (FORM FIN) ($OF outgrow (ED))))
(outrode (V (FORM FIN) ($OF outride (ED))))
(outran (V (FORM FIN) ($OF outrun (ED))))
(outwore (V (FORM FIN) ($OF outwear (ED))))
(overbore (V (FORM FIN) ($OF overbear (ED))))
(overcame (V (FORM FIN) ($OF overcome (ED))))
(overdid (V (FORM FIN) ($OF overdo (ED))))
(overdrew (V (FORM FIN) ($OF overdraw (ED))))
(overate (V (FORM FIN) ($OF overeat (ED))))
(overflew (V (FORM FIN) ($OF overfly (ED))))
(overgrew (V (FORM FIN) ($OF overgrow (ED))))
(overlay (V (FORM FIN) ($OF overlie (ED)) ($COST -0.05)))
(overrode (V (FORM FIN) ($OF override (ED))))
(overran (V (FORM FIN) ($OF overrun (ED))))
(oversaw (V (FORM FIN) ($OF oversee (ED))))
(overtook (V (FORM FIN) ($OF overtake (ED))))
(overthrew (V (FORM FIN) ($OF overthrow (ED))))
(overwrote (V (FORM FIN) ($OF overwrite (ED))))
(partook (V (FORM FIN) ($OF partake (ED))))
(preshrank (V (FORM FIN) ($OF preshrink (ED))))
(rebade (V (FORM FIN) ($OF rebid (ED))))
(redid (V (FORM FIN) ($OF redo (ED))))
(redrew (V (FORM FIN) ($OF redraw (ED))))
(refroze (V (FORM FIN) ($OF refreeze (ED))))
(regrew (V (FORM FIN) ($OF regrow (ED))))
(reran (V (FORM FIN) ($OF rerun (ED))))
(retook (V (FORM FIN) ($OF retake (ED))))
(rewrote (V (FORM FIN) ($OF rewrite (ED))))
(sightsaw (V (FORM FIN) ($OF sightsee (ED))))
(sightsang (V (FORM FIN) ($OF sightsing (ED))))
(typewrote (V (FORM FIN) ($OF typewrite (ED))))
(underbade (V (FORM FIN) ($OF underbid (ED))))
(underwent (V (FORM FIN) ($OF undergo (ED))))
(undergrew (V (FORM FIN) ($OF undergrow (ED))))
(underlay (V (FORM FIN) ($OF underlie (ED)) ($COST -0.05)))
(undertook (V (FORM FIN) ($OF undertake (ED))))
(underwrote (V (FORM FIN) ($OF underwrite (ED))))
(undid (V (FORM FIN) ($OF undo (ED))))
(unfroze (V (FORM FIN) ($OF unfreeze (ED))))
(uprose (V (FORM FIN) ($OF uprise (ED))))
(withdrew (V (FORM FIN) ($OF withdraw (ED))))
(bestrewn (V (FORM PART) ($ALSO bestrew (ED)) ($COST 0.02)))
(foreshown (V (FORM PART) ($ALSO foreshow (ED)) ($COST 0.02)))
(interwoven (V (FORM PART) ($ALSO interweave (ED)) ($COST 0.02)))
(inwoven (V (FORM PART) ($ALSO inweave (ED)) ($COST 0.02)))
(resewn (V (FORM PART) ($ALSO resew (ED)) ($COST 0.02)))
(whipsawn (V (FORM PART) ($ALSO whipsaw (ED)) ($COST 0.02)))
(backbitten (V (FORM PART) ($OF backbite (ED))))
(bespoken (V (FORM PART) ($OF bespeak (ED))))
(bestridden (V (FORM PART) ($OF bestride (ED))))
(betaken (V (FORM PART) ($OF betake (ED))))
(browbeaten (V (FORM PART) ($OF browbeat (ED)) ($COST -0.05)))
(counterstricken (V (FORM PART) ($OF counterstrike (ED))))
(finedrawn (V (FORM PART) ($OF finedraw (ED))))
(forborne (V (FORM PART) ($OF forbear (ED)) ($COST -0.05)))
(forborn (V (FORM PART) ($OF forbear (ED))))
(foregone (V (FORM PART) ($OF forego (ED))))
(foreknown (V (FORM PART) ($OF foreknow (ED))))
(foreseen (V (FORM PART) ($OF foresee (ED))))
(foresworn (V (FORM PART) ($OF foreswear (ED))))
(forgiven (V (FORM PART) ($OF forgive (ED))))
(forgone (V (FORM PART) ($OF forgo (ED))))
(forsworn (V (FORM PART) ($OF forswear (ED))))
(frostbitten (V (FORM PART) ($OF frostbite (ED))))
(ghostwritten (V (FORM PART) ($OF ghostwrite (ED))))
(handwritten (V (FORM PART) ($OF handwrite (ED))))
(housebroken (V (FORM PART) ($OF housebreak (ED))))
(joyridden (V (FORM PART) ($OF joyride (ED))))
(misdone (V (FORM PART) ($OF misdo (ED))))
(misgiven (V (FORM PART) ($OF misgive (ED))))
(misspoken (V (FORM PART) ($OF misspeak (ED))))
(mistaken (V (FORM PART) ($OF mistake (ED))))
(outbidden (V (FORM PART) ($OF outbid (ED))))
(outdone (V (FORM PART) ($OF outdo (ED))))
(outdrawn (V (FORM PART) ($OF outdraw (ED))))
(outgrown (V (FORM PART) ($OF outgrow (ED))))
(outridden (V (FORM PART) ($OF outride (ED))))
(outrun (V (FORM PART) ($OF outrun (ED))))
(outworn (V (FORM PART) ($OF outwear (ED))))
(overborne (V (FORM PART) ($OF overbear (ED)) ($COST -0.05)))
(overborn (V (FORM PART) ($OF overbear (ED))))
(overcome (V (FORM PART) ($OF overcome (ED))))
(overdone (V (FORM PART) ($OF overdo (ED))))
(overdrawn (V (FORM PART) ($OF overdraw (ED))))
(overeaten (V (FORM PART) ($OF overeat (ED))))
(overflown (V (FORM PART) ($OF overfly (ED))))
(overgrown (V (FORM PART) ($OF overgrow (ED))))
(overlain (V (FORM PART) ($OF overlie (ED)) ($COST -0.05)))
(overridden (V (FORM PART) ($OF override (ED))))
(overrun (V (FORM PART) ($OF overrun (ED))))
(overseen (V (FORM PART) ($OF oversee (ED))))
(overtaken (V (FORM PART) ($OF overtake (ED))))
(overthrown (V (FORM PART) ($OF overthrow (ED))))
(overwritten (V (FORM PART) ($OF overwrite (ED))))
(partaken (V (FORM PART) ($OF partake (ED))))
(preshrunken (V (FORM PART) ($OF preshrink (ED))))
(rebidden (V (FORM PART) ($OF rebid (ED))))
(redone (V (FORM PART) ($OF redo (ED))))
(redrawn (V (FORM PART) ($OF redraw (ED))))
(refrozen (V (FORM PART) ($OF refreeze (ED))))
(regrown (V (FORM PART) ($OF regrow (ED))))
(rerun (V (FORM PART) ($OF rerun (ED))))
(retaken (V (FORM PART) ($OF retake (ED))))
(rewritten (V (FORM PART) ($OF rewrite (ED))))
(sightseen (V (FORM PART) ($OF sightsee (ED))))
(sightsung (V (FORM PART) ($OF sightsing (ED))))
(typewritten (V (FORM PART) ($OF typewrite (ED))))
(underbidden (V (FORM PART) ($OF underbid (ED))))
(undergone (V (FORM PART) ($OF undergo (ED))))
(undergrown (V (FORM PART) ($OF undergrow (ED))))
(underlain (V (FORM PART) ($OF underlie (ED)) ($COST -0.05)))
(undertaken (V (FORM PART) ($OF undertake (ED))))
(underwritten (V (FORM PART) ($OF underwrite (ED))))
(undone (V (FORM PART) ($OF undo (ED))))
(unfrozen (V (FORM PART) ($OF unfreeze (ED))))
(uprisen (V (FORM PART) ($OF uprise (ED))))
(withdrawn (V (FORM PART) ($OF withdraw (ED))))

-- Sample data. Its administrator's token: tg_3uCL0CRQughsi4Gboj2gXpUlUYeQ_WVA-E_eKGVjd8I
BEGIN TRANSACTION;
CREATE TABLE activities (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	context_id INTEGER NOT NULL, 
	external_id TEXT NOT NULL, 
	title TEXT NOT NULL, 
	assignment_id INTEGER, 
	reference TEXT, 
	line_item_url TEXT, return_url TEXT, column_maximum DOUBLE, column_follows JSON, column_check_at DATETIME, 
	CONSTRAINT fk_activities_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE SET NULL, 
	CONSTRAINT fk_activities_context_id FOREIGN KEY(context_id) REFERENCES contexts (id) ON DELETE CASCADE, 
	CONSTRAINT uq_activities_context_id_external_id UNIQUE (context_id, external_id)
);
INSERT INTO "activities" VALUES(1,1,'2','Lista 1',1,'1','http://127.0.0.1:42855/courses/2/lineitems/2-0/lineitem?type_id=2','http://127.0.0.1:42855/course',NULL,NULL,'2027-03-01 12:00:00.000000');
INSERT INTO "activities" VALUES(2,2,'2','Lista 1',4,'3','http://127.0.0.1:35139/courses/2/lineitems/2-0/lineitem?type_id=2','http://127.0.0.1:35139/course',10.0,'{"maximum": 10.0, "due": null}','2027-03-01 12:00:00.000000');
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0010');
CREATE TABLE assignments (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	course_id INTEGER NOT NULL, 
	title TEXT NOT NULL, 
	instructions TEXT NOT NULL, 
	published BOOLEAN NOT NULL, 
	policy JSON NOT NULL, 
	needs_regrade BOOLEAN NOT NULL, 
	created_at DATETIME NOT NULL, chosen_for_lms BOOLEAN DEFAULT 0 NOT NULL, successor_id BIGINT, weight DOUBLE DEFAULT '1' NOT NULL, droppable BOOLEAN DEFAULT 1 NOT NULL, 
	CONSTRAINT fk_assignments_course_id FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "assignments" VALUES(1,2,'Sample: late','',1,'{"opens_at": null, "due_at": "2027-03-01T11:00:00Z", "closes_at": null, "grace_minutes": 0, "late_credit": 0.5, "time_limit_minutes": null, "access_code": null, "max_attempts": null, "attempt_penalty": 0.0, "tolerance": "5%", "signed": null, "multiple_choice": null, "slip_credit": 0.0, "cause_credit": false, "conventions": false, "follow_through_credit": 0.5, "feedback": "diagnosis", "final_feedback": "solution", "release": "closing", "released": false, "open_without_launch": false, "hints": true, "steps": "after_wrong", "new_variants": 0}',0,'2027-03-01 12:00:00.000000',1,NULL,1.0,1);
INSERT INTO "assignments" VALUES(2,2,'Sample: kinds','',1,'{"opens_at": null, "due_at": null, "closes_at": null, "grace_minutes": 0, "late_credit": 0.0, "time_limit_minutes": null, "access_code": null, "max_attempts": null, "attempt_penalty": 0.0, "tolerance": null, "signed": null, "multiple_choice": null, "slip_credit": 0.0, "cause_credit": false, "conventions": false, "follow_through_credit": 0.5, "feedback": "diagnosis", "final_feedback": "solution", "release": "closing", "released": false, "open_without_launch": false, "hints": true, "steps": "after_wrong", "new_variants": 0}',0,'2027-03-01 12:00:00.000000',0,NULL,1.0,1);
INSERT INTO "assignments" VALUES(3,3,'Sample: last term','',1,'{"opens_at": null, "due_at": "2027-03-01T13:00:00Z", "closes_at": null, "grace_minutes": 0, "late_credit": 0.0, "time_limit_minutes": null, "access_code": null, "max_attempts": null, "attempt_penalty": 0.0, "tolerance": null, "signed": null, "multiple_choice": null, "slip_credit": 0.0, "cause_credit": false, "conventions": false, "follow_through_credit": 0.5, "feedback": "diagnosis", "final_feedback": "solution", "release": "closing", "released": false, "open_without_launch": false, "hints": true, "steps": "after_wrong", "new_variants": 0}',0,'2027-03-01 12:00:00.000000',1,4,1.0,1);
INSERT INTO "assignments" VALUES(4,4,'Sample: last term','',1,'{"opens_at": null, "due_at": "2027-08-30T12:00:00Z", "closes_at": null, "grace_minutes": 0, "late_credit": 0.0, "time_limit_minutes": null, "access_code": null, "max_attempts": null, "attempt_penalty": 0.0, "tolerance": null, "signed": null, "multiple_choice": null, "slip_credit": 0.0, "cause_credit": false, "conventions": false, "follow_through_credit": 0.5, "feedback": "diagnosis", "final_feedback": "solution", "release": "closing", "released": false, "open_without_launch": false, "hints": true, "steps": "after_wrong", "new_variants": 0}',0,'2027-03-01 12:00:00.000000',1,NULL,1.0,1);
INSERT INTO "assignments" VALUES(5,5,'Sample: disputed','',1,'{"opens_at": null, "due_at": null, "closes_at": null, "grace_minutes": 0, "late_credit": 0.0, "time_limit_minutes": null, "access_code": null, "max_attempts": null, "attempt_penalty": 0.0, "tolerance": null, "signed": null, "multiple_choice": null, "slip_credit": 0.0, "cause_credit": false, "conventions": false, "follow_through_credit": 0.5, "feedback": "diagnosis", "final_feedback": "solution", "release": "closing", "released": false, "open_without_launch": false, "hints": true, "steps": "after_wrong", "new_variants": 0}',0,'2027-03-01 12:00:00.000000',0,NULL,3.0,0);
INSERT INTO "assignments" VALUES(6,5,'Sample: closed','',1,'{"opens_at": null, "due_at": "2027-03-01T11:00:00Z", "closes_at": null, "grace_minutes": 0, "late_credit": 0.0, "time_limit_minutes": null, "access_code": null, "max_attempts": null, "attempt_penalty": 0.0, "tolerance": null, "signed": null, "multiple_choice": null, "slip_credit": 0.0, "cause_credit": false, "conventions": false, "follow_through_credit": 0.5, "feedback": "diagnosis", "final_feedback": "solution", "release": "closing", "released": false, "open_without_launch": false, "hints": true, "steps": "after_wrong", "new_variants": 0}',0,'2027-03-01 12:00:00.000000',0,NULL,1.0,1);
INSERT INTO "assignments" VALUES(7,5,'Sample: quiz','',1,'{"opens_at": null, "due_at": "2027-03-01T14:00:30Z", "closes_at": null, "grace_minutes": 0, "late_credit": 0.0, "time_limit_minutes": 30, "access_code": null, "max_attempts": null, "attempt_penalty": 0.0, "tolerance": null, "signed": null, "multiple_choice": null, "slip_credit": 0.0, "cause_credit": false, "conventions": false, "follow_through_credit": 0.5, "feedback": "none", "final_feedback": "solution", "release": "closing", "released": false, "open_without_launch": false, "hints": true, "steps": "after_wrong", "new_variants": 0}',0,'2027-03-01 12:00:00.000000',0,NULL,1.0,1);
CREATE TABLE contents (
	digest TEXT NOT NULL, 
	text TEXT NOT NULL, 
	CONSTRAINT pk_contents PRIMARY KEY (digest)
);
INSERT INTO "contents" VALUES('1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"id": "one-stress", "topic": "other", "source": "format: 1\ntitle: {en: One stress, pt-BR: Uma tens\u00e3o}\nstatement:\n  en: A solid bar of diameter [[d]] carries [[T]].\n  pt-BR: Uma barra maci\u00e7a de di\u00e2metro [[d]] recebe [[T]].\nparams:\n  d: {from: 40 mm, to: 90 mm, step: 0.5 mm}\n  T: {from: 300 N\u00b7m, to: 1500 N\u00b7m, step: 1 N\u00b7m}\nmodel:\n  members:\n    AB: {from: A, to: B, length: 1 m, G: 80 GPa, section: {shape: circle, d: d}}\n  fixed: [A]\n  torques: {B: T}\nparts:\n  stress:\n    ask: {en: Find the largest shear stress., pt-BR: Determine a tens\u00e3o m\u00e1xima.}\n    answer: tau_max()\n    unit: MPa\nexamples:\n  - {given: {d: 60 mm, T: 3000 N\u00b7m}, answers: {stress: 70.74 MPa}, within: 0.001}\n", "materials": {}}');
INSERT INTO "contents" VALUES('2cd81b3e55ab1df1dced0c0ac60f71b11b3b69221c1dbd8476f0c82278710cf2','{"id": "own-1", "topic": "other", "source": "format: 1\ntitle: {en: Plain bar, pt-BR: Barra simples}\nstatement:\n  en: A solid bar of diameter [[d]] and length [[L]], with G = [[G]], is fixed at A and carries [[T]] at B.\n  pt-BR: Uma barra maci\u00e7a de di\u00e2metro [[d]] e comprimento [[L]], com G = [[G]], \u00e9 engastada em A e recebe [[T]] em B.\nparams:\n  d: {from: 40 mm, to: 90 mm, step: 1 mm}\n  L: {from: 500 mm, to: 1500 mm, step: 10 mm}\n  T: {from: 300 N\u00b7m, to: 1500 N\u00b7m, step: 10 N\u00b7m}\n  G: {from: 70 GPa, to: 80 GPa, step: 1 GPa}\nmodel:\n  members:\n    AB: {from: A, to: B, length: L, G: G, section: {shape: circle, d: d}}\n  fixed: [A]\n  torques: {B: T}\nparts:\n  polar:\n    ask: {en: Find J., pt-BR: Determine J.}\n    answer: J(AB)\n    unit: mm^4\n  stress:\n    ask: {en: Find the largest shear stress., pt-BR: Determine a tens\u00e3o m\u00e1xima.}\n    answer: tau_max()\n    unit: MPa\n    hints:\n      - {en: It is largest at the surface., pt-BR: Ela \u00e9 m\u00e1xima na superf\u00edcie.}\n      - {en: Use the radius., pt-BR: Use o raio.}\nexamples:\n  - {given: {d: 60 mm, L: 1000 mm, T: 3000 N\u00b7m, G: 80 GPa}, answers: {stress: 70.74 MPa}, within: 0.001}\n", "materials": {}}');
INSERT INTO "contents" VALUES('f0b86496d6bdeb9e30cdb7f04ec66ee086be5c0b6b55a077135b436c6c9acd5c','{"id": "stepped-in-kgf", "topic": "nonuniform", "source": "format: 1\nlevel: intermediate\ntitle:\n  en: Stepped shaft, in kgf and cm\n  pt-BR: Eixo escalonado, em kgf e cm\nstatement:\n  en: |\n    A solid stepped shaft of [[metal]] ($G = [[metal.G]]$) is fixed at $A$. Segment $AB$ has diameter\n    $d_1 = [[d1]]$ and length $L_1 = [[L1]]$; segment $BC$ has $d_2 = [[d2]]$ and $L_2 = [[L2]]$. A torque\n    $T_B = [[T_B]]$ acts at $B$, and a torque $T_C = [[T_C]]$ acts at $C$ in the opposite sense.\n  pt-BR: |\n    Um eixo maci\u00e7o escalonado de [[metal]] ($G = [[metal.G]]$) est\u00e1 engastado em $A$. O trecho $AB$ tem\n    di\u00e2metro $d_1 = [[d1]]$ e comprimento $L_1 = [[L1]]$; o trecho $BC$ tem $d_2 = [[d2]]$ e $L_2 = [[L2]]$.\n    Um torque $T_B = [[T_B]]$ atua em $B$, e um torque $T_C = [[T_C]]$ atua em $C$, no sentido oposto.\nparams:\n  d2: {from: 5 cm, to: 9 cm, step: 0.5 cm}\n  shoulder: {from: 1.5 cm, to: 3 cm, step: 0.5 cm, hidden: true}\n  d1: {formula: d2 + shoulder, unit: cm}\n  L1: {from: 80 cm, to: 160 cm, step: 10 cm}\n  L2: {from: 50 cm, to: 100 cm, step: 10 cm}\n  T_C: {from: 10000 kgf\u00b7cm, to: 70000 kgf\u00b7cm, step: 2000 kgf\u00b7cm}\n  T_B: {from: 30000 kgf\u00b7cm, to: 250000 kgf\u00b7cm, step: 5000 kgf\u00b7cm}\n  metal: {materials: [steel, carbon_steel, bronze], units: kgf}\nrequire:\n  - 1.4 * T_C < T_B < 7 * T_C\n  - 150 kgf/cm^2 < tau_max() < 0.6 * metal.tau_yield\nmodel:\n  members:\n    AB: {from: A, to: B, length: L1, G: metal.G, section: {shape: circle, d: d1}}\n    BC: {from: B, to: C, length: L2, G: metal.G, section: {shape: circle, d: d2}}\n  fixed: [A]\n  torques: {B: -T_B, C: T_C}\nparts:\n  torque_ab:\n    ask: {en: Find the internal torque in $AB$., pt-BR: Determine o torque interno no trecho $AB$.}\n    answer: torque(AB)\n    unit: kgf\u00b7cm\n    weight: 0.5\n    hints:\n      - en: Both applied torques lie beyond a cut through $AB$.\n        pt-BR: Os dois torques aplicados ficam al\u00e9m de um corte feito em $AB$.\n  stress_ab:\n    ask:\n      en: Find the largest shear stress in $AB$.\n      pt-BR: Determine a tens\u00e3o de cisalhamento m\u00e1xima no trecho $AB$.\n    answer: tau_max(AB)\n    unit: kgf/cm^2\n  stress_bc:\n    ask:\n      en: Find the largest shear stress in $BC$.\n      pt-BR: Determine a tens\u00e3o de cisalhamento m\u00e1xima no trecho $BC$.\n    answer: tau_max(BC)\n    unit: kgf/cm^2\n  rotation:\n    ask: {en: Find the magnitude of the rotation of $C$., pt-BR: Determine o m\u00f3dulo do \u00e2ngulo de giro de $C$.}\n    answer: rotation(C)\n    unit: deg\n    hints:\n      - en: The two segments twist in opposite senses.\n        pt-BR: Os dois trechos torcem em sentidos opostos.\n  sense:\n    ask: {en: ''In which sense does $C$ turn?'', pt-BR: ''Em que sentido $C$ gira?''}\n    options:\n      with_b: {text: {en: That of $T_B$, pt-BR: No sentido de $T_B$}, when: rotation(C) < 0}\n      with_c: {text: {en: That of $T_C$, pt-BR: No sentido de $T_C$}, when: rotation(C) > 0}\n    weight: 0.5\nexamples:\n  # The course''s printed values.\n  - given:\n      {d1: 10.16 cm, d2: 7.62 cm, L1: 100 cm, L2: 70 cm,\n       T_B: 90e3 kgf\u00b7cm, T_C: 60e3 kgf\u00b7cm, metal.G: 0.84e6 kgf/cm^2}\n    answers: {stress_ab: 145.7 kgf/cm^2, stress_bc: 690.6 kgf/cm^2, rotation: 0.670 deg, sense: with_c}\n    within: 0.002\n", "materials": {"steel": {"name": {"en": "structural steel", "pt-BR": "a\u00e7o estrutural"}, "nu": "0.3", "SI": {"G": "77 GPa", "E": "200 GPa", "sigma_yield": "250 MPa", "tau_yield": "145 MPa"}, "kgf": {"G": "800000 kgf/cm^2", "E": "2100000 kgf/cm^2", "sigma_yield": "2500 kgf/cm^2", "tau_yield": "1450 kgf/cm^2"}, "US": {"G": "11200 ksi", "E": "29000 ksi", "sigma_yield": "36 ksi", "tau_yield": "21 ksi"}}, "carbon_steel": {"name": {"en": "cold-drawn 1045 steel", "pt-BR": "a\u00e7o 1045 trefilado"}, "nu": "0.29", "SI": {"G": "80 GPa", "E": "206 GPa", "sigma_yield": "530 MPa", "tau_yield": "305 MPa"}, "kgf": {"G": "820000 kgf/cm^2", "E": "2100000 kgf/cm^2", "sigma_yield": "5400 kgf/cm^2", "tau_yield": "3100 kgf/cm^2"}, "US": {"G": "11600 ksi", "E": "29900 ksi", "sigma_yield": "77 ksi", "tau_yield": "44 ksi"}}, "bronze": {"name": {"en": "phosphor bronze", "pt-BR": "bronze fosforoso"}, "nu": "0.34", "SI": {"G": "41 GPa", "E": "110 GPa", "sigma_yield": "345 MPa", "tau_yield": "200 MPa"}, "kgf": {"G": "420000 kgf/cm^2", "E": "1120000 kgf/cm^2", "sigma_yield": "3500 kgf/cm^2", "tau_yield": "2000 kgf/cm^2"}, "US": {"G": "6000 ksi", "E": "16000 ksi", "sigma_yield": "50 ksi", "tau_yield": "29 ksi"}}}}');
INSERT INTO "contents" VALUES('feffa80e221328cc495e60ec886de73720f747679ed0100a89c14c04872f6bd4','{"id": "hollow-shaft-two-limits", "topic": "design", "source": "format: 1\nlevel: advanced\ntitle:\n  en: Both diameters of a hollow shaft\n  pt-BR: Os dois di\u00e2metros de um eixo vazado\nstatement:\n  en: |\n    A hollow shaft of [[metal]] ($G = [[metal.G]]$) and length $L = [[L]]$ is fixed at $A$ and must carry a\n    torque $T = [[T]]$ at $B$. Size it so that the largest shear stress is just\n    $\\tau_\\text{allow} = [[tau_allow]]$ and, at the same time, the angle of twist is just\n    $\\varphi_\\text{allow} = [[phi_allow]]$.\n  pt-BR: |\n    Um eixo vazado de [[metal]] ($G = [[metal.G]]$) e comprimento $L = [[L]]$ est\u00e1 engastado em $A$ e deve\n    resistir a um torque $T = [[T]]$ em $B$. Dimensione-o de modo que a tens\u00e3o de cisalhamento m\u00e1xima seja\n    igual a $\\tau_\\text{adm} = [[tau_allow]]$ e, ao mesmo tempo, o \u00e2ngulo de tor\u00e7\u00e3o seja igual a\n    $\\varphi_\\text{adm} = [[phi_allow]]$.\nparams:\n  L: {from: 1.5 m, to: 4 m, step: 0.1 m}\n  tau_allow: {from: 30 MPa, to: 85 MPa, step: 5 MPa}\n  phi_allow: {from: 1 deg, to: 3 deg, step: 0.25 deg}\n  metal: {materials: [steel, carbon_steel, stainless_steel]}\n  # The torque is chosen to leave a bore of about this share of the outer diameter.\n  bore_ratio: {from: 0.76, to: 0.88, step: 0.005, hidden: true}\n  size: {formula: 2 * tau_allow * L / (metal.G * phi_allow), unit: mm, hidden: true}\n  T: {formula: tau_allow * pi * size^3 * (1 - bore_ratio^4) / 16, unit: kN\u00b7m, figures: 2}\nrequire: [60 mm < size < 260 mm]\nmodel:\n  members:\n    AB: {from: A, to: B, length: L, G: metal.G, section: {shape: tube, d_outer: D, d_inner: d}}\n  fixed: [A]\n  torques: {B: T}\nfind:\n  unknowns:\n    D: {seek: smallest, between: [20 mm, 1 m], unit: mm}\n    d: {seek: largest, between: [10 mm, 1 m], unit: mm}\n  limits:\n    stress:\n      holds: tau_max(AB) <= tau_allow\n      name: {en: shear stress, pt-BR: tens\u00e3o de cisalhamento}\n    twist:\n      holds: abs(twist(AB)) <= phi_allow\n      name: {en: angle of twist, pt-BR: \u00e2ngulo de tor\u00e7\u00e3o}\nparts:\n  outer:\n    ask: {en: Find the outer diameter $D$., pt-BR: Determine o di\u00e2metro externo $D$.}\n    answer: D\n    unit: mm\n    hints:\n      - en: Both conditions hold the same ratio $T/J$. Eliminate it, and only the outer diameter is left.\n        pt-BR: As duas condi\u00e7\u00f5es cont\u00eam a mesma raz\u00e3o $T/J$. Eliminando-a, resta apenas o di\u00e2metro externo.\n  inner:\n    ask:\n      en: Find the inner diameter $d$, working with the unrounded $D$.\n      pt-BR: Determine o di\u00e2metro interno $d$, usando o valor de $D$ sem arredondar.\n    answer: d\n    unit: mm\n    tolerance: 1.5%\n    hints:\n      - en: Either condition gives the polar moment that the section must have.\n        pt-BR: Qualquer uma das condi\u00e7\u00f5es fornece o momento de in\u00e9rcia polar que a se\u00e7\u00e3o deve ter.\nexamples:\n  # The course''s exercise, which prints 0.24 m and 0.20 m; these are its diameters before rounding.\n  - given: {L: 3 m, T: 2500 N\u00b7m, tau_allow: 1.779e6 N/m^2, phi_allow: 0.0303 deg, metal.G: 84e5 N/cm^2}\n    answers: {outer: 240.29 mm, inner: 200.43 mm}\n", "materials": {"steel": {"name": {"en": "structural steel", "pt-BR": "a\u00e7o estrutural"}, "nu": "0.3", "SI": {"G": "77 GPa", "E": "200 GPa", "sigma_yield": "250 MPa", "tau_yield": "145 MPa"}, "kgf": {"G": "800000 kgf/cm^2", "E": "2100000 kgf/cm^2", "sigma_yield": "2500 kgf/cm^2", "tau_yield": "1450 kgf/cm^2"}, "US": {"G": "11200 ksi", "E": "29000 ksi", "sigma_yield": "36 ksi", "tau_yield": "21 ksi"}}, "carbon_steel": {"name": {"en": "cold-drawn 1045 steel", "pt-BR": "a\u00e7o 1045 trefilado"}, "nu": "0.29", "SI": {"G": "80 GPa", "E": "206 GPa", "sigma_yield": "530 MPa", "tau_yield": "305 MPa"}, "kgf": {"G": "820000 kgf/cm^2", "E": "2100000 kgf/cm^2", "sigma_yield": "5400 kgf/cm^2", "tau_yield": "3100 kgf/cm^2"}, "US": {"G": "11600 ksi", "E": "29900 ksi", "sigma_yield": "77 ksi", "tau_yield": "44 ksi"}}, "stainless_steel": {"name": {"en": "cold-rolled stainless steel", "pt-BR": "a\u00e7o inoxid\u00e1vel laminado a frio"}, "nu": "0.27", "SI": {"G": "75 GPa", "E": "190 GPa", "sigma_yield": "520 MPa", "tau_yield": "300 MPa"}, "kgf": {"G": "765000 kgf/cm^2", "E": "1940000 kgf/cm^2", "sigma_yield": "5300 kgf/cm^2", "tau_yield": "3050 kgf/cm^2"}, "US": {"G": "10800 ksi", "E": "27500 ksi", "sigma_yield": "75 ksi", "tau_yield": "43 ksi"}}}}');
INSERT INTO "contents" VALUES('b5cbacb8ef0e3976b8b9e3cd5a0641a4860f3351688e9c66d17c22b71c3f77f9','{"id": "stock-size", "topic": "design", "source": "format: 1\nlevel: intermediate\ntitle:\n  en: Choosing a stock bar, with a factor of safety\n  pt-BR: Escolha de uma bitola comercial, com coeficiente de seguran\u00e7a\nstatement:\n  en: |\n    A solid shaft $ABC$ of one diameter is fixed at $A$. Torques $T_B = [[T_B]]$ and $T_C = [[T_C]]$ act at\n    $B$ and $C$, in the same sense. The shaft is of [[metal]], which yields in shear at\n    $\\tau_\\text{yield} = [[metal.tau_yield]]$, and the factor of safety against yield must be at least\n    $n = [[n]]$. Bars are sold in diameters that are multiples of 5 mm.\n  pt-BR: |\n    Um eixo maci\u00e7o $ABC$, de di\u00e2metro constante, est\u00e1 engastado em $A$. Os torques $T_B = [[T_B]]$ e\n    $T_C = [[T_C]]$ atuam em $B$ e em $C$, no mesmo sentido. O eixo \u00e9 de [[metal]], cuja tens\u00e3o de escoamento\n    ao cisalhamento \u00e9 $\\tau_\\text{esc} = [[metal.tau_yield]]$, e o coeficiente de seguran\u00e7a ao escoamento\n    deve ser de pelo menos $n = [[n]]$. As barras s\u00e3o vendidas em di\u00e2metros m\u00faltiplos de 5 mm.\nparams:\n  metal: {materials: [steel, carbon_steel, alloy_steel, stainless_steel, duralumin, brass]}\n  n: {from: 1.5, to: 3.5, step: 0.25}\n  size: {from: 28 mm, to: 115 mm, step: 0.5 mm, hidden: true}\n  share: {from: 0.3, to: 0.7, step: 0.02, hidden: true}\n  T_B: {formula: share * metal.tau_yield / n * pi * size^3 / 16, unit: kN\u00b7m, figures: 2}\n  T_C: {formula: T_B * (1 - share) / share, unit: kN\u00b7m, figures: 2}\nmodel:\n  members:\n    AB: {from: A, to: B, length: 300 mm, G: metal.G, section: {shape: circle, d: d}}\n    BC: {from: B, to: C, length: 200 mm, G: metal.G, section: {shape: circle, d: d}}\n  fixed: [A]\n  torques: {B: T_B, C: T_C}\nderived:\n  tau_allow:\n    formula: metal.tau_yield / n\n    unit: MPa\n    name: {en: Allowable stress, pt-BR: Tens\u00e3o admiss\u00edvel}\nfind:\n  unknowns:\n    d: {seek: smallest, between: [2 mm, 2 m], unit: mm}\n  limits:\n    stress:\n      holds: tau_max() <= tau_allow\n      name: {en: shear stress, pt-BR: tens\u00e3o de cisalhamento}\nparts:\n  allowable:\n    ask: {en: Find the allowable shear stress., pt-BR: Determine a tens\u00e3o de cisalhamento admiss\u00edvel.}\n    answer: tau_allow\n    unit: MPa\n    weight: 0.5\n  torque:\n    ask: {en: Find the largest internal torque., pt-BR: Determine o maior torque interno.}\n    explanation:\n      en: >-\n        The two torques have the same sense. $BC$ carries only $T_C$, and $AB$ carries both, so the largest is\n        in $AB$.\n      pt-BR: >-\n        Os dois torques t\u00eam o mesmo sentido. O trecho $BC$ transmite apenas $T_C$, e $AB$ transmite os dois;\n        logo, o maior torque interno \u00e9 o de $AB$.\n    answer: torque(AB)\n    unit: kN\u00b7m\n    weight: 0.5\n    slips:\n      applied_for_internal: T_C\n  stock:\n    ask:\n      en: What is the smallest diameter on sale that will do?\n      pt-BR: Qual \u00e9 o menor di\u00e2metro comercial que atende a essa condi\u00e7\u00e3o?\n    answer: d\n    unit: mm\n    stock: 5 mm\n    hints:\n      - en: Find the diameter at which the stress is just allowable. The nearest size on sale may be too weak.\n        pt-BR: Calcule o di\u00e2metro que leva \u00e0 tens\u00e3o admiss\u00edvel. A bitola mais pr\u00f3xima pode n\u00e3o resistir.\nexamples:\n  # By hand: d\u00b3 = 16T/\u03c0\u03c4 gives 56.0 mm, and the next size is 60 mm.\n  - given: {T_B: 1.5 kN\u00b7m, T_C: 1 kN\u00b7m, n: 2, metal.tau_yield: 145 MPa}\n    answers: {allowable: 72.5 MPa, torque: 2.5 kN\u00b7m, stock: 60 mm}\n", "materials": {"steel": {"name": {"en": "structural steel", "pt-BR": "a\u00e7o estrutural"}, "nu": "0.3", "SI": {"G": "77 GPa", "E": "200 GPa", "sigma_yield": "250 MPa", "tau_yield": "145 MPa"}, "kgf": {"G": "800000 kgf/cm^2", "E": "2100000 kgf/cm^2", "sigma_yield": "2500 kgf/cm^2", "tau_yield": "1450 kgf/cm^2"}, "US": {"G": "11200 ksi", "E": "29000 ksi", "sigma_yield": "36 ksi", "tau_yield": "21 ksi"}}, "carbon_steel": {"name": {"en": "cold-drawn 1045 steel", "pt-BR": "a\u00e7o 1045 trefilado"}, "nu": "0.29", "SI": {"G": "80 GPa", "E": "206 GPa", "sigma_yield": "530 MPa", "tau_yield": "305 MPa"}, "kgf": {"G": "820000 kgf/cm^2", "E": "2100000 kgf/cm^2", "sigma_yield": "5400 kgf/cm^2", "tau_yield": "3100 kgf/cm^2"}, "US": {"G": "11600 ksi", "E": "29900 ksi", "sigma_yield": "77 ksi", "tau_yield": "44 ksi"}}, "alloy_steel": {"name": {"en": "heat-treated 4140 steel", "pt-BR": "a\u00e7o 4140 temperado e revenido"}, "nu": "0.29", "SI": {"G": "79 GPa", "E": "205 GPa", "sigma_yield": "690 MPa", "tau_yield": "400 MPa"}, "kgf": {"G": "810000 kgf/cm^2", "E": "2090000 kgf/cm^2", "sigma_yield": "7000 kgf/cm^2", "tau_yield": "4050 kgf/cm^2"}, "US": {"G": "11500 ksi", "E": "29700 ksi", "sigma_yield": "100 ksi", "tau_yield": "58 ksi"}}, "stainless_steel": {"name": {"en": "cold-rolled stainless steel", "pt-BR": "a\u00e7o inoxid\u00e1vel laminado a frio"}, "nu": "0.27", "SI": {"G": "75 GPa", "E": "190 GPa", "sigma_yield": "520 MPa", "tau_yield": "300 MPa"}, "kgf": {"G": "765000 kgf/cm^2", "E": "1940000 kgf/cm^2", "sigma_yield": "5300 kgf/cm^2", "tau_yield": "3050 kgf/cm^2"}, "US": {"G": "10800 ksi", "E": "27500 ksi", "sigma_yield": "75 ksi", "tau_yield": "43 ksi"}}, "duralumin": {"name": {"en": "2014-T6 aluminium", "pt-BR": "alum\u00ednio 2014-T6"}, "nu": "0.33", "SI": {"G": "28 GPa", "E": "74 GPa", "sigma_yield": "400 MPa", "tau_yield": "230 MPa"}, "kgf": {"G": "285000 kgf/cm^2", "E": "755000 kgf/cm^2", "sigma_yield": "4100 kgf/cm^2", "tau_yield": "2350 kgf/cm^2"}, "US": {"G": "4000 ksi", "E": "10700 ksi", "sigma_yield": "58 ksi", "tau_yield": "33 ksi"}}, "brass": {"name": {"en": "cold-rolled brass", "pt-BR": "lat\u00e3o laminado a frio"}, "nu": "0.34", "SI": {"G": "39 GPa", "E": "105 GPa", "sigma_yield": "410 MPa", "tau_yield": "235 MPa"}, "kgf": {"G": "400000 kgf/cm^2", "E": "1070000 kgf/cm^2", "sigma_yield": "4200 kgf/cm^2", "tau_yield": "2400 kgf/cm^2"}, "US": {"G": "5600 ksi", "E": "15000 ksi", "sigma_yield": "60 ksi", "tau_yield": "35 ksi"}}}}');
INSERT INTO "contents" VALUES('b26ce837f408c69e8863e93390626e012b34455852ca58e8b071e801161fc693','{"id": "geared-shafts-both-fixed", "topic": "gears", "source": "format: 1\nlevel: advanced\ntitle:\n  en: Two fixed shafts joined by gears\n  pt-BR: Dois eixos engastados ligados por engrenagens\nstatement:\n  en: |\n    Two solid shafts of [[metal]] ($G = [[metal.G]]$), each of length $L = [[L]]$, are fixed at $A$ and at\n    $C$. Shaft $AB$ has diameter $d_1 = [[d1]]$ and ends in a gear of radius $r_B = [[r_B]]$. Shaft $CD$ has\n    diameter $d_2 = [[d2]]$ and ends in a gear of radius $r_D = [[r_D]]$. The gears mesh, and a torque\n    $T = [[T]]$ is applied to gear $B$.\n  pt-BR: |\n    Dois eixos maci\u00e7os de [[metal]] ($G = [[metal.G]]$), ambos de comprimento $L = [[L]]$, est\u00e3o engastados em\n    $A$ e em $C$. O eixo $AB$ tem di\u00e2metro $d_1 = [[d1]]$ e termina em uma engrenagem de raio $r_B = [[r_B]]$.\n    O eixo $CD$ tem di\u00e2metro $d_2 = [[d2]]$ e termina em uma engrenagem de raio $r_D = [[r_D]]$. As\n    engrenagens est\u00e3o acopladas, e aplica-se um torque $T = [[T]]$ \u00e0 engrenagem $B$.\nparams:\n  d1: {from: 24 mm, to: 50 mm, step: 2 mm}\n  size_ratio: {from: 0.6, to: 0.9, step: 0.05, hidden: true}\n  d2: {formula: size_ratio * d1, step: 1 mm}\n  r_D: {from: 40 mm, to: 80 mm, step: 5 mm}\n  gear_ratio: {from: 1.3, to: 2.2, step: 0.1, hidden: true}\n  r_B: {formula: gear_ratio * r_D, step: 5 mm}\n  L: {from: 400 mm, to: 1000 mm, step: 50 mm}\n  T: {from: 200 N\u00b7m, to: 3000 N\u00b7m, step: 50 N\u00b7m}\n  metal: {materials: [steel, carbon_steel, brass, bronze]}\nrequire: [15 MPa < tau_max() < 0.6 * metal.tau_yield, abs(rotation(D)) < 10 deg]\nmodel:\n  members:\n    AB: {from: A, to: B, length: L, G: metal.G, section: {shape: circle, d: d1}}\n    CD: {from: C, to: D, length: L, G: metal.G, section: {shape: circle, d: d2}}\n  fixed: [A, C]\n  gears: [{B: r_B, D: r_D}]\n  torques: {B: T}\nparts:\n  torque_cd:\n    ask: {en: Find the torque in shaft $CD$., pt-BR: Determine o torque no eixo $CD$.}\n    answer: torque(CD)\n    unit: N\u00b7m\n    hints:\n      - en: Draw each gear as a free body, with the unknown tooth force. Statics leaves one unknown over.\n        pt-BR: Fa\u00e7a o diagrama de corpo livre de cada engrenagem, com a for\u00e7a nos dentes. Sobra uma inc\u00f3gnita.\n      - en: The missing equation is that the two rims move through equal arcs.\n        pt-BR: A equa\u00e7\u00e3o que falta \u00e9 a de compatibilidade. As duas engrenagens percorrem arcos iguais.\n  torque_ab:\n    ask: {en: Find the torque in shaft $AB$., pt-BR: Determine o torque no eixo $AB$.}\n    answer: torque(AB)\n    unit: N\u00b7m\n  rotation:\n    ask: {en: Find the rotation of gear $B$., pt-BR: Determine o \u00e2ngulo de giro da engrenagem $B$.}\n    answer: rotation(B)\n    unit: deg\n  stress:\n    ask:\n      en: Find the largest shear stress in shaft $CD$.\n      pt-BR: Determine a tens\u00e3o de cisalhamento m\u00e1xima no eixo $CD$.\n    answer: tau_max(CD)\n    unit: MPa\nexamples:\n  # By hand: gear B feels the stiffness k\u2081 + k\u2082(rB/rD)\u00b2.\n  - given: {d1: 20 mm, d2: 16 mm, r_B: 75 mm, r_D: 50 mm, L: 400 mm, T: 240 N\u00b7m, metal.G: 44 GPa}\n    answers: {torque_cd: 76.736 N\u00b7m, torque_ab: 124.90 N\u00b7m, rotation: 0.072283 rad, stress: 95.413 MPa}\n", "materials": {"steel": {"name": {"en": "structural steel", "pt-BR": "a\u00e7o estrutural"}, "nu": "0.3", "SI": {"G": "77 GPa", "E": "200 GPa", "sigma_yield": "250 MPa", "tau_yield": "145 MPa"}, "kgf": {"G": "800000 kgf/cm^2", "E": "2100000 kgf/cm^2", "sigma_yield": "2500 kgf/cm^2", "tau_yield": "1450 kgf/cm^2"}, "US": {"G": "11200 ksi", "E": "29000 ksi", "sigma_yield": "36 ksi", "tau_yield": "21 ksi"}}, "carbon_steel": {"name": {"en": "cold-drawn 1045 steel", "pt-BR": "a\u00e7o 1045 trefilado"}, "nu": "0.29", "SI": {"G": "80 GPa", "E": "206 GPa", "sigma_yield": "530 MPa", "tau_yield": "305 MPa"}, "kgf": {"G": "820000 kgf/cm^2", "E": "2100000 kgf/cm^2", "sigma_yield": "5400 kgf/cm^2", "tau_yield": "3100 kgf/cm^2"}, "US": {"G": "11600 ksi", "E": "29900 ksi", "sigma_yield": "77 ksi", "tau_yield": "44 ksi"}}, "brass": {"name": {"en": "cold-rolled brass", "pt-BR": "lat\u00e3o laminado a frio"}, "nu": "0.34", "SI": {"G": "39 GPa", "E": "105 GPa", "sigma_yield": "410 MPa", "tau_yield": "235 MPa"}, "kgf": {"G": "400000 kgf/cm^2", "E": "1070000 kgf/cm^2", "sigma_yield": "4200 kgf/cm^2", "tau_yield": "2400 kgf/cm^2"}, "US": {"G": "5600 ksi", "E": "15000 ksi", "sigma_yield": "60 ksi", "tau_yield": "35 ksi"}}, "bronze": {"name": {"en": "phosphor bronze", "pt-BR": "bronze fosforoso"}, "nu": "0.34", "SI": {"G": "41 GPa", "E": "110 GPa", "sigma_yield": "345 MPa", "tau_yield": "200 MPa"}, "kgf": {"G": "420000 kgf/cm^2", "E": "1120000 kgf/cm^2", "sigma_yield": "3500 kgf/cm^2", "tau_yield": "2000 kgf/cm^2"}, "US": {"G": "6000 ksi", "E": "16000 ksi", "sigma_yield": "50 ksi", "tau_yield": "29 ksi"}}}}');
INSERT INTO "contents" VALUES('a763335d738cfce0c3cd61ed4860b743d7155c12193f8232a82277a34580bc36','{"id": "two-cell-box", "topic": "thin-walled", "source": "format: 1\nlevel: advanced\ntitle:\n  en: Box section with two cells\n  pt-BR: Se\u00e7\u00e3o caix\u00e3o de duas c\u00e9lulas\nstatement:\n  en: |\n    A thin-walled box of [[metal]] ($G = [[metal.G]]$) and length $L = [[L]]$ is fixed at $A$ and carries a\n    torque $T = [[T]]$ at $B$. A vertical web divides it into two rectangular cells. On the midlines, the left\n    cell is $b_1 = [[b1]]$ wide, the right cell $b_2 = [[b2]]$ wide, and both are $h = [[h]]$ high. The outer\n    walls are $t = [[t]]$ thick and the web is $t_w = [[t_w]]$ thick.\n  pt-BR: |\n    Uma viga caix\u00e3o de parede fina, de [[metal]] ($G = [[metal.G]]$) e comprimento $L = [[L]]$, est\u00e1 engastada\n    em $A$ e recebe um torque $T = [[T]]$ em $B$. Uma alma vertical divide a se\u00e7\u00e3o em duas c\u00e9lulas\n    retangulares. Nas linhas m\u00e9dias, a c\u00e9lula da esquerda tem largura $b_1 = [[b1]]$, a da direita tem largura\n    $b_2 = [[b2]]$ e ambas t\u00eam altura $h = [[h]]$. As paredes externas t\u00eam espessura $t = [[t]]$, e a alma,\n    $t_w = [[t_w]]$.\nparams:\n  b1: {from: 100 mm, to: 220 mm, step: 10 mm}\n  b2: {from: 40 mm, to: 90 mm, step: 5 mm}\n  h: {from: 70 mm, to: 140 mm, step: 10 mm}\n  t: {from: 2 mm, to: 4 mm, step: 0.5 mm}\n  t_w: {from: 2 mm, to: 6 mm, step: 1 mm}\n  L: {from: 1 m, to: 3 m, step: 0.25 m}\n  metal: {materials: [aluminium, duralumin, steel]}\n  load: {from: 0.12, to: 0.55, step: 0.01, hidden: true}\n  T: {formula: load * metal.tau_yield * 2 * (b1 + b2) * h * t, unit: kN\u00b7m, figures: 2}\nrequire: [b1 >= 2 * b2, t_w >= t, rotation(B) < 10 deg]\nmodel:\n  members:\n    AB:\n      from: A\n      to: B\n      length: L\n      G: metal.G\n      section: {shape: two_cell_box, b_left: b1, b_right: b2, h: h, t: t, t_web: t_w}\n  fixed: [A]\n  torques: {B: T}\nparts:\n  flow_left:\n    ask:\n      en: Find the shear flow in the outer walls of the left cell.\n      pt-BR: Determine o fluxo de cisalhamento nas paredes externas da c\u00e9lula da esquerda.\n    answer: shear_flow(AB, left)\n    unit: N/mm\n    hints:\n      - en: >-\n          Give each cell its own flow. The web carries their difference, and the cells'' torques add up to $T$.\n        pt-BR: Atribua um fluxo a cada c\u00e9lula. A alma recebe a diferen\u00e7a, e os torques das c\u00e9lulas somam $T$.\n      - en: The section keeps its shape, so both cells twist at the same rate.\n        pt-BR: A se\u00e7\u00e3o conserva a forma; logo, as duas c\u00e9lulas t\u00eam a mesma taxa de tor\u00e7\u00e3o.\n  flow_right:\n    ask:\n      en: Find the shear flow in the outer walls of the right cell.\n      pt-BR: Determine o fluxo de cisalhamento nas paredes externas da c\u00e9lula da direita.\n    answer: shear_flow(AB, right)\n    unit: N/mm\n  stress:\n    ask:\n      en: Find the shear stress in the outer walls of the left cell.\n      pt-BR: Determine a tens\u00e3o de cisalhamento nas paredes externas da c\u00e9lula da esquerda.\n    answer: wall_stress(AB, left)\n    unit: MPa\n    weight: 0.5\n  rotation:\n    ask: {en: Find the angle of twist of the box., pt-BR: Determine o \u00e2ngulo de tor\u00e7\u00e3o da viga.}\n    answer: rotation(B)\n    unit: deg\nexamples:\n  # By hand: T = 2A\u2081q\u2081 + 2A\u2082q\u2082, with equal rates of twist in the two cells.\n  - given: {b1: 160 mm, b2: 60 mm, h: 100 mm, t: 2 mm, t_w: 4 mm, L: 2 m, T: 5 kN\u00b7m, metal.G: 26 GPa}\n    answers: {flow_left: 120.77 N/mm, flow_right: 94.626 N/mm, stress: 60.383 MPa, rotation: 3.5829 deg}\n", "materials": {"aluminium": {"name": {"en": "6061-T6 aluminium", "pt-BR": "alum\u00ednio 6061-T6"}, "nu": "0.33", "SI": {"G": "26 GPa", "E": "69 GPa", "sigma_yield": "240 MPa", "tau_yield": "140 MPa"}, "kgf": {"G": "265000 kgf/cm^2", "E": "700000 kgf/cm^2", "sigma_yield": "2450 kgf/cm^2", "tau_yield": "1400 kgf/cm^2"}, "US": {"G": "3800 ksi", "E": "10000 ksi", "sigma_yield": "35 ksi", "tau_yield": "20 ksi"}}, "duralumin": {"name": {"en": "2014-T6 aluminium", "pt-BR": "alum\u00ednio 2014-T6"}, "nu": "0.33", "SI": {"G": "28 GPa", "E": "74 GPa", "sigma_yield": "400 MPa", "tau_yield": "230 MPa"}, "kgf": {"G": "285000 kgf/cm^2", "E": "755000 kgf/cm^2", "sigma_yield": "4100 kgf/cm^2", "tau_yield": "2350 kgf/cm^2"}, "US": {"G": "4000 ksi", "E": "10700 ksi", "sigma_yield": "58 ksi", "tau_yield": "33 ksi"}}, "steel": {"name": {"en": "structural steel", "pt-BR": "a\u00e7o estrutural"}, "nu": "0.3", "SI": {"G": "77 GPa", "E": "200 GPa", "sigma_yield": "250 MPa", "tau_yield": "145 MPa"}, "kgf": {"G": "800000 kgf/cm^2", "E": "2100000 kgf/cm^2", "sigma_yield": "2500 kgf/cm^2", "tau_yield": "1450 kgf/cm^2"}, "US": {"G": "11200 ksi", "E": "29000 ksi", "sigma_yield": "36 ksi", "tau_yield": "21 ksi"}}}}');
INSERT INTO "contents" VALUES('df1d554e36b184f76fad9b01ba12913a8793c49e48904da034f7d9af536de4fc','{"id": "tapered-bar-energy", "topic": "energy", "source": "format: 1\nlevel: advanced\nroute: energy\ntitle:\n  en: Strain energy of a tapered bar\n  pt-BR: Energia de deforma\u00e7\u00e3o de uma barra c\u00f4nica\nstatement:\n  en: |\n    A solid bar of length $L$ and shear modulus $G$ tapers linearly from diameter $2d$ at the fixed end $A$ to\n    diameter $d$ (radius $r$) at the free end $B$, where a torque $T$ acts. Let $J = \\pi d^4/32$.\n  pt-BR: |\n    Uma barra maci\u00e7a de comprimento $L$ e m\u00f3dulo de elasticidade transversal $G$ tem di\u00e2metro que varia\n    linearmente de $2d$ no engaste $A$ at\u00e9 $d$ (raio $r$) na extremidade livre $B$, onde atua um torque $T$.\n    Seja $J = \\pi d^4/32$.\nparams:\n  d: {from: 20 mm, to: 50 mm, step: 1 mm}\n  L: {from: 0.6 m, to: 2 m, step: 0.1 m}\n  T: {from: 100 N\u00b7m, to: 1500 N\u00b7m, step: 25 N\u00b7m}\n  metal: {materials: [steel, duralumin, brass]}\nrequire: [15 MPa < tau_max() < 0.6 * metal.tau_yield, rotation(B) < 10 deg]\nmodel:\n  members:\n    AB: {from: A, to: B, length: L, G: metal.G, section: {shape: circle, d: [2*d, d]}}\n  fixed: [A]\n  torques: {B: T}\nparts:\n  energy:\n    ask:\n      en: Write the strain energy $U$ as a formula.\n      pt-BR: Escreva a express\u00e3o da energia de deforma\u00e7\u00e3o $U$.\n    answer: energy()\n    formula: 7*T^2*L/(48*G*J)\n    symbols: &symbols {T: T, L: L, G: metal.G, d: d, J: ''J(AB, L)''}\n    definitions: &definitions {J: pi*d^4/32, r: d/2}\n    hints:\n      - en: >-\n          Measure $x$ from $B$, write the diameter there, and integrate the energy of a slice of length $dx$.\n        pt-BR: >-\n          Me\u00e7a $x$ a partir de $B$, escreva o di\u00e2metro nessa se\u00e7\u00e3o e integre a energia de um elemento $dx$.\n  rotation:\n    ask: {en: Write the rotation of $B$ as a formula., pt-BR: Escreva a express\u00e3o do \u00e2ngulo de giro de $B$.}\n    answer: rotation(B)\n    formula: 7*T*L/(24*G*J)\n    symbols: *symbols\n    definitions: *definitions\n  value:\n    ask:\n      en: Find $U$ for $T = [[T]]$, $L = [[L]]$, $d = [[d]]$ and $G = [[metal.G]]$.\n      pt-BR: Calcule $U$ para $T = [[T]]$, $L = [[L]]$, $d = [[d]]$ e $G = [[metal.G]]$.\n    answer: energy()\n    unit: J\nexamples:\n  # The course''s formulas, \u03c6 = 7TL/24GJ and U = 7T\u00b2L/48GJ, worked out by hand, and its printed gain in\n  # stiffness.\n  - given: {d: 40 mm, L: 1.5 m, T: 600 N\u00b7m, metal.G: 80 GPa}\n    answers:\n      rotation: 0.013056 rad\n      value: 3.9167 J\n      stiffness(AB) * L / (metal.G * J(AB, L)) - 1: 243 %\n", "materials": {"steel": {"name": {"en": "structural steel", "pt-BR": "a\u00e7o estrutural"}, "nu": "0.3", "SI": {"G": "77 GPa", "E": "200 GPa", "sigma_yield": "250 MPa", "tau_yield": "145 MPa"}, "kgf": {"G": "800000 kgf/cm^2", "E": "2100000 kgf/cm^2", "sigma_yield": "2500 kgf/cm^2", "tau_yield": "1450 kgf/cm^2"}, "US": {"G": "11200 ksi", "E": "29000 ksi", "sigma_yield": "36 ksi", "tau_yield": "21 ksi"}}, "duralumin": {"name": {"en": "2014-T6 aluminium", "pt-BR": "alum\u00ednio 2014-T6"}, "nu": "0.33", "SI": {"G": "28 GPa", "E": "74 GPa", "sigma_yield": "400 MPa", "tau_yield": "230 MPa"}, "kgf": {"G": "285000 kgf/cm^2", "E": "755000 kgf/cm^2", "sigma_yield": "4100 kgf/cm^2", "tau_yield": "2350 kgf/cm^2"}, "US": {"G": "4000 ksi", "E": "10700 ksi", "sigma_yield": "58 ksi", "tau_yield": "33 ksi"}}, "brass": {"name": {"en": "cold-rolled brass", "pt-BR": "lat\u00e3o laminado a frio"}, "nu": "0.34", "SI": {"G": "39 GPa", "E": "105 GPa", "sigma_yield": "410 MPa", "tau_yield": "235 MPa"}, "kgf": {"G": "400000 kgf/cm^2", "E": "1070000 kgf/cm^2", "sigma_yield": "4200 kgf/cm^2", "tau_yield": "2400 kgf/cm^2"}, "US": {"G": "5600 ksi", "E": "15000 ksi", "sigma_yield": "60 ksi", "tau_yield": "35 ksi"}}}}');
INSERT INTO "contents" VALUES('2d15e0540e83cf5ac5d5ba5620c09f8670bdd44e7e0175daf70f1f92699acd79','{"id": "gap-at-a-stop", "topic": "indeterminate", "source": "format: 1\nlevel: advanced\ntitle:\n  en: A gap that closes against a stop\n  pt-BR: Eixo com folga angular at\u00e9 um batente\nstatement:\n  en: |\n    A solid shaft of [[metal]] ($G = [[metal.G]]$) and diameter $d = [[d]]$ is fixed at $A$. Its other end,\n    $C$, can turn freely through $\\varphi_0 = [[phi0]]$ before it meets a rigid stop. A torque $T = [[T]]$,\n    which turns the shaft towards the stop, acts at $B$, $L_1 = [[L1]]$ from $A$ and $L_2 = [[L2]]$ from $C$.\n  pt-BR: |\n    Um eixo maci\u00e7o de [[metal]] ($G = [[metal.G]]$) e di\u00e2metro $d = [[d]]$ est\u00e1 engastado em $A$. A outra\n    extremidade, $C$, pode girar livremente de um \u00e2ngulo $\\varphi_0 = [[phi0]]$ at\u00e9 encostar em um batente\n    r\u00edgido. Um torque $T = [[T]]$, que gira o eixo no sentido do batente, atua em $B$, a $L_1 = [[L1]]$ de $A$\n    e a $L_2 = [[L2]]$ de $C$.\nparams:\n  d: {from: 30 mm, to: 60 mm, step: 2 mm}\n  L1: {from: 0.7 m, to: 1.6 m, step: 0.1 m}\n  L2: {from: 0.4 m, to: 1.2 m, step: 0.1 m}\n  phi0: {from: 0.5 deg, to: 2.5 deg, step: 0.1 deg}\n  metal: {materials: [steel, carbon_steel, stainless_steel, brass]}\n  overload: {from: 1.9, to: 4, step: 0.1, hidden: true}\n  T: {formula: overload * phi0 * metal.G * pi * d^4 / (32 * L1), unit: N\u00b7m, figures: 2}\nrequire: [15 MPa < tau_max() < 0.6 * metal.tau_yield]\nmodel:\n  members:\n    AB: {from: A, to: B, length: L1, G: metal.G, section: {shape: circle, d: d}}\n    BC: {from: B, to: C, length: L2, G: metal.G, section: {shape: circle, d: d}}\n  fixed: [A]\n  stops: {C: phi0}\n  torques: {B: T}\nderived:\n  T_0:\n    formula: phi0 * stiffness(AB)\n    unit: N\u00b7m\n    name: {en: Torque that closes the gap, pt-BR: Torque que fecha a folga}\nparts:\n  closing:\n    ask:\n      en: Find the torque at $B$ that would just close the gap.\n      pt-BR: Determine o torque em $B$ que bastaria para fechar a folga.\n    explanation:\n      en: >-\n        Until the gap closes, $BC$ carries no torque and turns as a rigid body. So the gap closes when $AB$\n        has twisted by $\\varphi_0$.\n      pt-BR: >-\n        Enquanto a folga n\u00e3o se fecha, o trecho $BC$ n\u00e3o tem torque e gira como corpo r\u00edgido. Logo, ela se\n        fecha quando o \u00e2ngulo de tor\u00e7\u00e3o de $AB$ chega a $\\varphi_0$.\n    answer: T_0\n    unit: N\u00b7m\n    hints:\n      - en: Until the gap closes, $BC$ carries no torque and turns as a rigid body.\n        pt-BR: Enquanto a folga n\u00e3o se fecha, o trecho $BC$ n\u00e3o tem torque e gira como corpo r\u00edgido.\n  stop:\n    ask:\n      en: Find the reaction of the stop under the whole torque $T$.\n      pt-BR: Determine a rea\u00e7\u00e3o do batente sob o torque total $T$.\n    answer: reaction(C)\n    unit: N\u00b7m\n    hints:\n      - en: Once the gap has closed the shaft is indeterminate, and the rotation of $C$ is known.\n        pt-BR: Fechada a folga, o eixo torna-se hiperest\u00e1tico, e o giro de $C$ \u00e9 conhecido.\n  reaction:\n    ask: {en: Find the reaction at $A$ under $T$., pt-BR: Determine a rea\u00e7\u00e3o em $A$ sob o torque $T$.}\n    answer: reaction(A)\n    unit: N\u00b7m\n  rotation:\n    ask: {en: Find the rotation of $B$ under $T$., pt-BR: Determine o \u00e2ngulo de giro de $B$ sob o torque $T$.}\n    answer: rotation(B)\n    unit: deg\nexamples:\n  # By hand: the torque beyond \u03c6\u2080GJ/L\u2081 is shared as in a shaft with both ends fixed.\n  - given: {d: 40 mm, L1: 1 m, L2: 1 m, phi0: 1 deg, T: 800 N\u00b7m, metal.G: 80 GPa}\n    answers: {closing: 350.92 N\u00b7m, stop: 224.54 N\u00b7m, reaction: 575.46 N\u00b7m, rotation: 1.6399 deg}\n", "materials": {"steel": {"name": {"en": "structural steel", "pt-BR": "a\u00e7o estrutural"}, "nu": "0.3", "SI": {"G": "77 GPa", "E": "200 GPa", "sigma_yield": "250 MPa", "tau_yield": "145 MPa"}, "kgf": {"G": "800000 kgf/cm^2", "E": "2100000 kgf/cm^2", "sigma_yield": "2500 kgf/cm^2", "tau_yield": "1450 kgf/cm^2"}, "US": {"G": "11200 ksi", "E": "29000 ksi", "sigma_yield": "36 ksi", "tau_yield": "21 ksi"}}, "carbon_steel": {"name": {"en": "cold-drawn 1045 steel", "pt-BR": "a\u00e7o 1045 trefilado"}, "nu": "0.29", "SI": {"G": "80 GPa", "E": "206 GPa", "sigma_yield": "530 MPa", "tau_yield": "305 MPa"}, "kgf": {"G": "820000 kgf/cm^2", "E": "2100000 kgf/cm^2", "sigma_yield": "5400 kgf/cm^2", "tau_yield": "3100 kgf/cm^2"}, "US": {"G": "11600 ksi", "E": "29900 ksi", "sigma_yield": "77 ksi", "tau_yield": "44 ksi"}}, "stainless_steel": {"name": {"en": "cold-rolled stainless steel", "pt-BR": "a\u00e7o inoxid\u00e1vel laminado a frio"}, "nu": "0.27", "SI": {"G": "75 GPa", "E": "190 GPa", "sigma_yield": "520 MPa", "tau_yield": "300 MPa"}, "kgf": {"G": "765000 kgf/cm^2", "E": "1940000 kgf/cm^2", "sigma_yield": "5300 kgf/cm^2", "tau_yield": "3050 kgf/cm^2"}, "US": {"G": "10800 ksi", "E": "27500 ksi", "sigma_yield": "75 ksi", "tau_yield": "43 ksi"}}, "brass": {"name": {"en": "cold-rolled brass", "pt-BR": "lat\u00e3o laminado a frio"}, "nu": "0.34", "SI": {"G": "39 GPa", "E": "105 GPa", "sigma_yield": "410 MPa", "tau_yield": "235 MPa"}, "kgf": {"G": "400000 kgf/cm^2", "E": "1070000 kgf/cm^2", "sigma_yield": "4200 kgf/cm^2", "tau_yield": "2400 kgf/cm^2"}, "US": {"G": "5600 ksi", "E": "15000 ksi", "sigma_yield": "60 ksi", "tau_yield": "35 ksi"}}}}');
INSERT INTO "contents" VALUES('591d2e4967b300bc0f378a3793caaf6655118a3a8dee7e0b9aa1abf0fbf2c4a2','{"id": "three-sections", "topic": "noncircular", "source": "format: 1\nlevel: intermediate\ntitle:\n  en: Allowable torque of a square, a rectangle and a square tube\n  pt-BR: Torque admiss\u00edvel em se\u00e7\u00e3o quadrada, retangular e tubular\nstatement:\n  en: |\n    Three brass bars are joined end to end, fixed at $A$ and twisted by a torque $T$ at $D$. Bar $AB$ is a\n    square tube of **outer** side $a = [[a]]$ and wall $t = [[t]]$. Bar $BC$ is a solid square of side $a$.\n    Bar $CD$ is a solid rectangle of $b = [[b]]$ by $h = [[h]]$. The allowable shear stress is\n    $\\tau_\\text{allow} = [[tau_allow]]$. Neglect stress concentration and restraint of warping, and use\n    thin-wall theory for the tube.\n\n    In a solid rectangle with sides $b \\ge h$, $\\tau_\\text{max} = T/(c_1 b h^2)$. Interpolate linearly in the\n    table.\n\n    | $b/h$ | 1 | 1.2 | 1.5 | 2 | 2.5 | 3 | 4 | 5 | 10 | \u221e |\n    |---|---|---|---|---|---|---|---|---|---|---|\n    | $c_1$ | 0.208 | 0.219 | 0.231 | 0.246 | 0.258 | 0.267 | 0.282 | 0.291 | 0.312 | 0.333 |\n  pt-BR: |\n    Tr\u00eas barras de lat\u00e3o est\u00e3o ligadas em s\u00e9rie, engastadas em $A$ e submetidas a um torque $T$ em $D$. A\n    barra $AB$ \u00e9 um tubo quadrado de lado **externo** $a = [[a]]$ e espessura $t = [[t]]$. A barra $BC$ \u00e9\n    maci\u00e7a e quadrada, de lado $a$. A barra $CD$ \u00e9 maci\u00e7a e retangular, de $b = [[b]]$ por $h = [[h]]$. A\n    tens\u00e3o de cisalhamento admiss\u00edvel \u00e9 $\\tau_\\text{adm} = [[tau_allow]]$. Despreze a concentra\u00e7\u00e3o de tens\u00f5es\n    e a restri\u00e7\u00e3o ao empenamento, e use a teoria de parede fina para o tubo.\n\n    Em um ret\u00e2ngulo maci\u00e7o de lados $b \\ge h$, $\\tau_\\text{m\u00e1x} = T/(c_1 b h^2)$. Interpole linearmente na\n    tabela.\n\n    | $b/h$ | 1 | 1,2 | 1,5 | 2 | 2,5 | 3 | 4 | 5 | 10 | \u221e |\n    |---|---|---|---|---|---|---|---|---|---|---|\n    | $c_1$ | 0,208 | 0,219 | 0,231 | 0,246 | 0,258 | 0,267 | 0,282 | 0,291 | 0,312 | 0,333 |\nparams:\n  a: {from: 30 mm, to: 70 mm, step: 2 mm}\n  wall_ratio: {from: 0.06, to: 0.1, step: 0.01, hidden: true}\n  t: {formula: wall_ratio * a, step: 0.5 mm}\n  # The rectangle has about the area of the solid square.\n  stretch: {from: 1.25, to: 2, step: 0.025, hidden: true}\n  b: {formula: a * stretch, step: 1 mm}\n  h: {formula: a / stretch, step: 1 mm}\n  tau_allow: {from: 30 MPa, to: 80 MPa, step: 2 MPa}\nmodel:\n  members:\n    AB: {from: A, to: B, length: 250 mm, G: 39 GPa, section: {shape: box, b: a - t, h: a - t, t: t}}\n    BC: {from: B, to: C, length: 250 mm, G: 39 GPa, section: {shape: rectangle, b: a, h: a}}\n    CD: {from: C, to: D, length: 250 mm, G: 39 GPa, section: {shape: rectangle, b: b, h: h}}\n  fixed: [A]\n  torques: {D: T}\nfind:\n  unknowns:\n    T: {seek: largest, between: [0.1 N\u00b7m, 1000 kN\u00b7m], unit: N\u00b7m}\n  limits:\n    tube:\n      holds: tau_max(AB) <= tau_allow\n      name: {en: stress in the tube, pt-BR: tens\u00e3o no tubo}\n    square:\n      holds: tau_max(BC) <= tau_allow\n      name: {en: stress in the square bar, pt-BR: tens\u00e3o na barra quadrada}\n    rectangle:\n      holds: tau_max(CD) <= tau_allow\n      name: {en: stress in the rectangular bar, pt-BR: tens\u00e3o na barra retangular}\nparts:\n  tube:\n    ask:\n      en: Find the largest torque that the tube alone could carry.\n      pt-BR: Determine o maior torque a que o tubo, isoladamente, resistiria.\n    answer: bound(tube)\n    unit: N\u00b7m\n    hints:\n      - en: The table is for solid sections. For the tube you need the area inside the midline of the wall.\n        pt-BR: A tabela vale para se\u00e7\u00f5es maci\u00e7as. No tubo, \u00e9 preciso a \u00e1rea interna \u00e0 linha m\u00e9dia da parede.\n  square:\n    ask:\n      en: Find the largest torque that the square bar alone could carry.\n      pt-BR: Determine o maior torque a que a barra quadrada, isoladamente, resistiria.\n    answer: bound(square)\n    unit: N\u00b7m\n  rectangle:\n    ask:\n      en: Find the largest torque that the rectangular bar alone could carry.\n      pt-BR: Determine o maior torque a que a barra retangular, isoladamente, resistiria.\n    answer: bound(rectangle)\n    unit: N\u00b7m\nexamples:\n  # The course''s printed values, which come from the table.\n  - given: {a: 40 mm, t: 6 mm, b: 64 mm, h: 25 mm, tau_allow: 40 MPa}\n    answers: {square: 532.5 N\u00b7m, rectangle: 414.4 N\u00b7m, tube: 555 N\u00b7m}\n    within: 0.002\n", "materials": {}}');
CREATE TABLE contexts (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	platform_id INTEGER NOT NULL, 
	external_id TEXT NOT NULL, 
	course_id INTEGER NOT NULL, 
	title TEXT NOT NULL, 
	family TEXT NOT NULL, 
	line_items_url TEXT, 
	roster_url TEXT, 
	synced_at DATETIME, grades_readable BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT fk_contexts_course_id FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE, 
	CONSTRAINT fk_contexts_platform_id FOREIGN KEY(platform_id) REFERENCES platforms (id) ON DELETE CASCADE, 
	CONSTRAINT uq_contexts_course_id UNIQUE (course_id), 
	CONSTRAINT uq_contexts_platform_id_external_id UNIQUE (platform_id, external_id)
);
INSERT INTO "contexts" VALUES(1,1,'2',2,'Resistência dos Materiais 2','moodle','http://127.0.0.1:42855/courses/2/lineitems?type_id=2','http://127.0.0.1:42855/courses/2/members',NULL,1);
INSERT INTO "contexts" VALUES(2,2,'2',4,'Resistência dos Materiais 2','canvas','http://127.0.0.1:35139/courses/2/lineitems?type_id=2','http://127.0.0.1:35139/courses/2/members',NULL,0);
CREATE TABLE courses (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	title TEXT NOT NULL, 
	language TEXT NOT NULL, 
	time_zone TEXT NOT NULL, 
	joining TEXT NOT NULL, 
	join_code TEXT NOT NULL, 
	connected BOOLEAN NOT NULL, 
	sample BOOLEAN NOT NULL, 
	created_at DATETIME NOT NULL, time_zone_guessed BOOLEAN DEFAULT 0 NOT NULL, archived BOOLEAN DEFAULT 0 NOT NULL, final_grade JSON, 
	CONSTRAINT uq_courses_join_code UNIQUE (join_code)
);
INSERT INTO "courses" VALUES(1,'Solids','en','UTC','open','993QSXYYSD',0,0,'2027-03-01 12:00:00.000000',0,0,NULL);
INSERT INTO "courses" VALUES(2,'Resistência dos Materiais 2','en','UTC','closed','NEU2N6YHUU',1,0,'2027-03-01 12:00:00.000000',1,0,NULL);
INSERT INTO "courses" VALUES(3,'Resistência dos Materiais 2 (→ 2027-03-01)','en','America/Denver','closed','76CFJEXE8U',1,0,'2027-03-01 12:00:00.000000',0,1,NULL);
INSERT INTO "courses" VALUES(4,'Resistência dos Materiais 2','en','America/Denver','closed','B6T3YP2HPX',1,0,'2027-03-01 12:00:00.000000',0,0,NULL);
INSERT INTO "courses" VALUES(5,'Sample: tutored','en','UTC','open','N3FSRV34MB',0,0,'2027-03-01 12:00:00.000000',0,0,'{"scale": 10.0, "decimals": 1, "drop_lowest": 0}');
CREATE TABLE deliveries (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	topic TEXT NOT NULL, 
	activity_id INTEGER, 
	webhook_id INTEGER, 
	assignment_id INTEGER NOT NULL, 
	student_id INTEGER NOT NULL, 
	submission_id INTEGER, 
	status TEXT NOT NULL, 
	version INTEGER NOT NULL, 
	asked_at DATETIME NOT NULL, 
	due_at DATETIME, 
	lease TEXT, 
	leased_until DATETIME, 
	tries INTEGER NOT NULL, 
	failure JSON, 
	content JSON, 
	confirmed BOOLEAN NOT NULL, 
	sent_at DATETIME, in_doubt BOOLEAN DEFAULT 0 NOT NULL, announced BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT fk_deliveries_activity_id FOREIGN KEY(activity_id) REFERENCES activities (id) ON DELETE CASCADE, 
	CONSTRAINT fk_deliveries_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_deliveries_student_id FOREIGN KEY(student_id) REFERENCES members (id) ON DELETE CASCADE, 
	CONSTRAINT fk_deliveries_submission_id FOREIGN KEY(submission_id) REFERENCES submissions (id) ON DELETE CASCADE, 
	CONSTRAINT fk_deliveries_webhook_id FOREIGN KEY(webhook_id) REFERENCES webhooks (id) ON DELETE CASCADE, 
	CONSTRAINT uq_deliveries_topic UNIQUE (topic)
);
INSERT INTO "deliveries" VALUES(1,'grade 1 of 4 to activity 1',1,NULL,1,4,NULL,'pending',4,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,1,1);
INSERT INTO "deliveries" VALUES(2,'grade 1 of 4 to webhook 1',NULL,1,1,4,NULL,'pending',4,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(3,'submission 1 to webhook 1',NULL,1,1,3,1,'pending',1,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(4,'grade 1 of 3 to activity 1',1,NULL,1,3,NULL,'pending',4,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(5,'grade 1 of 3 to webhook 1',NULL,1,1,3,NULL,'pending',4,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(6,'submission 2 to webhook 1',NULL,1,1,3,2,'pending',1,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(9,'submission 3 to webhook 1',NULL,1,1,4,3,'pending',1,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(12,'submission 4 to webhook 1',NULL,1,1,5,4,'pending',1,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(13,'grade 1 of 5 to activity 1',1,NULL,1,5,NULL,'pending',4,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(14,'grade 1 of 5 to webhook 1',NULL,1,1,5,NULL,'pending',4,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(15,'submission 5 to webhook 1',NULL,1,1,6,5,'pending',1,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(16,'grade 1 of 6 to activity 1',1,NULL,1,6,NULL,'pending',3,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(17,'grade 1 of 6 to webhook 1',NULL,1,1,6,NULL,'pending',3,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(36,'submission 6 to webhook 1',NULL,1,2,3,6,'pending',1,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(37,'grade 2 of 3 to webhook 1',NULL,1,2,3,NULL,'pending',9,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(38,'submission 7 to webhook 1',NULL,1,2,3,7,'pending',1,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(40,'submission 8 to webhook 1',NULL,1,2,3,8,'pending',1,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(42,'submission 9 to webhook 1',NULL,1,2,3,9,'pending',1,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(44,'submission 10 to webhook 1',NULL,1,2,3,10,'pending',1,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(46,'submission 11 to webhook 1',NULL,1,2,3,11,'pending',1,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(48,'submission 12 to webhook 1',NULL,1,2,3,12,'pending',1,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(50,'submission 13 to webhook 1',NULL,1,2,3,13,'pending',1,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
INSERT INTO "deliveries" VALUES(52,'submission 14 to webhook 1',NULL,1,2,3,14,'pending',1,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000',NULL,NULL,0,NULL,NULL,0,NULL,0,0);
CREATE TABLE draws (
	exercise_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	digest TEXT NOT NULL, 
	record JSON NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_draws PRIMARY KEY (exercise_id, number), 
	CONSTRAINT fk_draws_digest FOREIGN KEY(digest) REFERENCES contents (digest), 
	CONSTRAINT fk_draws_exercise_id FOREIGN KEY(exercise_id) REFERENCES exercises (id) ON DELETE CASCADE
);
INSERT INTO "draws" VALUES(1,1,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"generator": 1, "givens": {"d": "85.5 mm", "T": "630 N\u00b7m"}, "keys": {"stress": {"value": 5133485.2113}}, "slips": [["diameter_in_polar_moment", 320843.0], ["diameter_in_stress", 10267000.0], ["diameter_as_radius", 641686.0], ["bending_moment_of_area", 10267000.0]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(2,1,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"generator": 1, "givens": {"d": "48 mm", "T": "867 N\u00b7m"}, "keys": {"stress": {"value": 39926891.1055}}, "slips": [["diameter_in_polar_moment", 2495430.0], ["diameter_in_stress", 79853800.0], ["diameter_as_radius", 4990860.0], ["bending_moment_of_area", 79853800.0]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(3,1,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"generator": 1, "givens": {"d": "61.5 mm", "T": "669 N\u00b7m"}, "keys": {"stress": {"value": 14647748.6965}}, "slips": [["diameter_in_polar_moment", 915484.0], ["diameter_in_stress", 29295500.0], ["diameter_as_radius", 1830970.0], ["bending_moment_of_area", 29295500.0]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(4,1,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"generator": 1, "givens": {"d": "61.5 mm", "T": "975 N\u00b7m"}, "keys": {"stress": {"value": 21347615.8133}}, "slips": [["diameter_in_polar_moment", 1334230.0], ["diameter_in_stress", 42695200.0], ["diameter_as_radius", 2668450.0], ["bending_moment_of_area", 42695200.0]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(5,1,'2cd81b3e55ab1df1dced0c0ac60f71b11b3b69221c1dbd8476f0c82278710cf2','{"generator": 1, "givens": {"d": "64 mm", "L": "1160 mm", "T": "450 N\u00b7m", "G": "77 GPa"}, "keys": {"polar": {"value": 1.64709932917e-06}, "stress": {"value": 8742642.13762}}, "slips": [["diameter_in_polar_moment", 2.63536e-05, 546415.0], ["diameter_in_stress", null, 17485300.0], ["diameter_as_radius", 2.63536e-05, 1092830.0], ["bending_moment_of_area", 8.2355e-07, 17485300.0]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(6,1,'f0b86496d6bdeb9e30cdb7f04ec66ee086be5c0b6b55a077135b436c6c9acd5c','{"generator": 1, "givens": {"d2": "9 cm", "shoulder": "2.5 cm", "d1": "11.5 cm", "L1": "90 cm", "L2": "80 cm", "T_C": "28000 kgf\u00b7cm", "T_B": "165000 kgf\u00b7cm", "metal": "carbon_steel", "metal.G": "820000 kgf/cm\u00b2", "metal.E": "2100000 kgf/cm\u00b2", "metal.nu": "0.29", "metal.sigma_yield": "5400 kgf/cm\u00b2", "metal.tau_yield": "3100 kgf/cm\u00b2"}, "keys": {"torque_ab": {"value": -13435.1105}, "stress_ab": {"value": 44990190.4535}, "stress_bc": {"value": 19183210.3308}, "rotation": {"value": -0.00451609224146}, "sense": {"option": "with_b"}}, "slips": [["diameter_in_polar_moment", null, 2811890.0, 1198950.0, -0.000282256], ["diameter_in_stress", null, 89980400.0, 38366400.0, null], ["diameter_as_radius", null, 5623770.0, 2397900.0, -0.000282256], ["bending_moment_of_area", null, 89980400.0, 38366400.0, -0.00903218], ["applied_for_internal", -16181.0, 54185300.0, null, -0.00630585], ["applied_for_internal", -16181.0, 54185300.0, 113044000.0, -0.0355382], ["twists_unsigned", null, null, null, -0.012998], ["twists_unsigned", null, null, null, 0.012998], ["young_for_shear_modulus", null, null, null, -0.00176343]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(7,1,'feffa80e221328cc495e60ec886de73720f747679ed0100a89c14c04872f6bd4','{"generator": 1, "givens": {"L": "1.9 m", "tau_allow": "70 MPa", "phi_allow": "3 \u00b0", "metal": "steel", "metal.G": "77 GPa", "metal.E": "200 GPa", "metal.nu": "0.3", "metal.sigma_yield": "250 MPa", "metal.tau_yield": "145 MPa", "bore_ratio": "0.79", "size": "65.976958 mm", "T": "2.4 kN\u00b7m"}, "keys": {"outer": {"value": 0.0659769582272}, "inner": {"value": 0.0522050715108}}, "slips": [["diameter_in_polar_moment", null, 0.065341], ["diameter_as_radius", 0.0329885, 0.0261025]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(8,1,'b5cbacb8ef0e3976b8b9e3cd5a0641a4860f3351688e9c66d17c22b71c3f77f9','{"generator": 1, "givens": {"metal": "steel", "metal.G": "77 GPa", "metal.E": "200 GPa", "metal.nu": "0.3", "metal.sigma_yield": "250 MPa", "metal.tau_yield": "145 MPa", "n": "1.5", "size": "70.5 mm", "share": "0.42", "T_B": "2.8 kN\u00b7m", "T_C": "3.9 kN\u00b7m"}, "keys": {"allowable": {"value": 96666666.6667}, "torque": {"value": 6700.0}, "stock": {"value": 0.0706734116137}}, "slips": [["diameter_in_polar_moment", null, null, 0.0280468], ["diameter_in_stress", null, null, 0.0890429], ["diameter_as_radius", null, null, 0.0353367], ["bending_moment_of_area", null, null, 0.0890429], ["applied_for_internal", null, 2800.0, 0.0590091], ["applied_for_internal", null, 2800.0, 0.0528385], ["wrong_segment", null, null, 0.0590091], ["applied_for_internal", null, 3900.0, null]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(9,1,'b26ce837f408c69e8863e93390626e012b34455852ca58e8b071e801161fc693','{"generator": 1, "givens": {"d1": "46 mm", "size_ratio": "0.75", "d2": "35 mm", "r_D": "65 mm", "gear_ratio": "1.5", "r_B": "100 mm", "L": "950 mm", "T": "2100 N\u00b7m", "metal": "bronze", "metal.G": "41 GPa", "metal.E": "110 GPa", "metal.nu": "0.34", "metal.sigma_yield": "345 MPa", "metal.tau_yield": "200 MPa"}, "keys": {"torque_cd": {"value": -603.81535761}, "torque_ab": {"value": 1171.05329598}, "rotation": {"value": 0.0617284238832}, "stress": {"value": 71724929.7752}}, "slips": [["diameter_in_polar_moment", null, null, 0.00385803, 4482810.0], ["diameter_in_stress", null, null, null, 143450000.0], ["diameter_as_radius", null, null, 0.00385803, 8965620.0], ["bending_moment_of_area", null, null, 0.123457, 143450000.0], ["shared_equally", -682.5, 1050.0, 0.0553475, 81071600.0], ["shared_equally", -682.5, 1050.0, 0.0697724, 81071600.0], ["shared_by_length", -959.578, 623.726, 0.0328778, 113985000.0], ["shared_by_length", -959.578, 623.726, 0.0980983, 113985000.0], ["gear_ratio_inverted", -400.737, 1839.52, 0.0969646, 47602000.0], ["gear_ratio_not_on_rotation", -464.377, 1385.57, 0.0730362, 55161600.0], ["young_for_shear_modulus", null, null, 0.0230079, null]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(10,1,'a763335d738cfce0c3cd61ed4860b743d7155c12193f8232a82277a34580bc36','{"generator": 1, "givens": {"b1": "220 mm", "b2": "90 mm", "h": "100 mm", "t": "2 mm", "t_w": "4 mm", "L": "1.25 m", "metal": "aluminium", "metal.G": "26 GPa", "metal.E": "69 GPa", "metal.nu": "0.33", "metal.sigma_yield": "240 MPa", "metal.tau_yield": "140 MPa", "load": "0.31", "T": "5.4 kN\u00b7m"}, "keys": {"flow_left": {"value": 91579.7809159}, "flow_right": {"value": 76138.3133166}, "stress": {"value": 45789890.458}, "rotation": {"value": 0.0274394422392}}, "slips": [["wall_area_for_enclosed", 1028130.0, 1227470.0, 514064000.0, 4.42781], ["young_for_shear_modulus", null, null, null, 0.0103395]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(11,1,'df1d554e36b184f76fad9b01ba12913a8793c49e48904da034f7d9af536de4fc','{"generator": 1, "givens": {"d": "35 mm", "L": "0.6 m", "T": "550 N\u00b7m", "metal": "duralumin", "metal.G": "28 GPa", "metal.E": "74 GPa", "metal.nu": "0.33", "metal.sigma_yield": "400 MPa", "metal.tau_yield": "230 MPa"}, "keys": {"energy": {"value": 6.41657579812}, "rotation": {"value": 0.0233330029023}, "value": {"value": 6.41657579812}}, "slips": [["diameter_in_polar_moment", 0.401036, 0.00145831, 0.401036], ["diameter_as_radius", 0.401036, 0.00145831, 0.401036], ["bending_moment_of_area", 12.8332, 0.046666, 12.8332], ["mean_size_for_taper", 4.34562, 0.0158022, 4.34562], ["half_lost_from_energy", 12.8332, null, 12.8332], ["young_for_shear_modulus", 2.42789, 0.0088287, 2.42789]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(12,1,'2d15e0540e83cf5ac5d5ba5620c09f8670bdd44e7e0175daf70f1f92699acd79','{"generator": 1, "givens": {"d": "32 mm", "L1": "1.5 m", "L2": "0.5 m", "phi0": "1.3 \u00b0", "metal": "stainless_steel", "metal.G": "75 GPa", "metal.E": "190 GPa", "metal.nu": "0.27", "metal.sigma_yield": "520 MPa", "metal.tau_yield": "300 MPa", "overload": "3.9", "T": "460 N\u00b7m"}, "keys": {"closing": {"value": 116.785932255}, "stop": {"value": -257.410550808}, "reaction": {"value": -202.589449192}, "rotation": {"value": 0.039359267892}}, "slips": [["diameter_in_polar_moment", 1868.57, 0.0, -460.0, 0.00558558], ["diameter_as_radius", 1868.57, 0.0, -460.0, 0.00558558], ["bending_moment_of_area", 58.393, -301.205, -158.795, 0.0617016], ["shared_equally", null, -230.0, -230.0, 0.0446846], ["shared_equally", null, -230.0, -230.0, 0.0375842], ["degrees_radians", 6691.34, 0.0, -460.0, 0.0893692], ["young_for_shear_modulus", 295.858, -123.107, -336.893, 0.0258363]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(13,1,'591d2e4967b300bc0f378a3793caaf6655118a3a8dee7e0b9aa1abf0fbf2c4a2','{"generator": 1, "givens": {"a": "36 mm", "wall_ratio": "0.06", "t": "2 mm", "stretch": "1.65", "b": "59 mm", "h": "22 mm", "tau_allow": "48 MPa"}, "keys": {"tube": {"value": 221.952}, "square": {"value": 466.183601636, "alternatives": [465.813504]}, "rectangle": {"value": 358.164975668, "alternatives": [358.123392]}}, "slips": [["polar_moment_not_circular", null, 527.852, 653.862], ["polar_moment_not_circular", null, 746.496, 697.84], ["polar_moment_not_circular", null, 746.496, 1871.48], ["outer_for_midline", 248.832, null, null], ["wall_area_for_enclosed", 52.224, null, null]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(14,1,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"generator": 1, "givens": {"d": "73.5 mm", "T": "1025 N\u00b7m"}, "keys": {"stress": {"value": 13147160.2968}}, "slips": [["diameter_in_polar_moment", 821698.0], ["diameter_in_stress", 26294300.0], ["diameter_as_radius", 1643400.0], ["bending_moment_of_area", 26294300.0]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(15,1,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"generator": 1, "givens": {"d": "53 mm", "T": "627 N\u00b7m"}, "keys": {"stress": {"value": 21449147.8079}}, "slips": [["diameter_in_polar_moment", 1340570.0], ["diameter_in_stress", 42898300.0], ["diameter_as_radius", 2681140.0], ["bending_moment_of_area", 42898300.0]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(16,1,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"generator": 1, "givens": {"d": "73.5 mm", "T": "1074 N\u00b7m"}, "keys": {"stress": {"value": 13775658.6914}}, "slips": [["diameter_in_polar_moment", 860979.0], ["diameter_in_stress", 27551300.0], ["diameter_as_radius", 1721960.0], ["bending_moment_of_area", 27551300.0]]}','2027-03-01 12:00:00.000000');
INSERT INTO "draws" VALUES(17,1,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"generator": 1, "givens": {"d": "54.5 mm", "T": "1251 N\u00b7m"}, "keys": {"stress": {"value": 39358443.2896}}, "slips": [["diameter_in_polar_moment", 2459900.0], ["diameter_in_stress", 78716900.0], ["diameter_as_radius", 4919810.0], ["bending_moment_of_area", 78716900.0]]}','2027-03-01 12:00:00.000000');
CREATE TABLE exercises (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	student_id INTEGER NOT NULL, 
	item_id INTEGER NOT NULL, 
	shelf BIGINT NOT NULL, 
	draw INTEGER NOT NULL, 
	score DOUBLE NOT NULL, 
	attempted BOOLEAN NOT NULL, 
	finished BOOLEAN NOT NULL, 
	CONSTRAINT fk_exercises_item_id FOREIGN KEY(item_id) REFERENCES items (id) ON DELETE CASCADE, 
	CONSTRAINT fk_exercises_student_id FOREIGN KEY(student_id) REFERENCES members (id) ON DELETE CASCADE, 
	CONSTRAINT uq_exercises_student_id_item_id_shelf UNIQUE (student_id, item_id, shelf)
);
INSERT INTO "exercises" VALUES(1,3,1,0,1,0.5,1,0);
INSERT INTO "exercises" VALUES(2,4,1,0,1,1.0,1,0);
INSERT INTO "exercises" VALUES(3,5,1,0,1,0.3,1,0);
INSERT INTO "exercises" VALUES(4,6,1,0,1,0.5,1,0);
INSERT INTO "exercises" VALUES(5,3,2,0,1,1.0,1,0);
INSERT INTO "exercises" VALUES(6,3,3,0,1,1.0,1,0);
INSERT INTO "exercises" VALUES(7,3,4,0,1,1.0,1,0);
INSERT INTO "exercises" VALUES(8,3,5,0,1,1.0,1,0);
INSERT INTO "exercises" VALUES(9,3,6,0,1,1.0,1,0);
INSERT INTO "exercises" VALUES(10,3,7,0,1,1.0,1,0);
INSERT INTO "exercises" VALUES(11,3,8,0,1,1.0,1,0);
INSERT INTO "exercises" VALUES(12,3,9,0,1,1.0,1,0);
INSERT INTO "exercises" VALUES(13,3,10,0,1,1.0,1,0);
INSERT INTO "exercises" VALUES(14,8,11,0,1,0.0,0,0);
INSERT INTO "exercises" VALUES(15,12,13,0,1,0.6,1,0);
INSERT INTO "exercises" VALUES(16,12,14,0,1,1.0,1,0);
INSERT INTO "exercises" VALUES(17,12,15,0,1,0.0,0,0);
CREATE TABLE export_pieces (
	job_id INTEGER NOT NULL, 
	start INTEGER NOT NULL, 
	data BLOB NOT NULL, 
	CONSTRAINT pk_export_pieces PRIMARY KEY (job_id, start), 
	CONSTRAINT fk_export_pieces_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
CREATE TABLE exports (
	job_id INTEGER NOT NULL, 
	fingerprint TEXT NOT NULL, 
	"plan" JSON NOT NULL, 
	names_students BOOLEAN NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_exports PRIMARY KEY (job_id), 
	CONSTRAINT fk_exports_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
CREATE TABLE extensions (
	assignment_id INTEGER NOT NULL, 
	student_id INTEGER NOT NULL, 
	due_at DATETIME, 
	closes_at DATETIME, 
	extra_attempts INTEGER NOT NULL, 
	reason TEXT NOT NULL, extra_minutes INTEGER DEFAULT '0' NOT NULL, 
	CONSTRAINT pk_extensions PRIMARY KEY (assignment_id, student_id), 
	CONSTRAINT fk_extensions_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_extensions_student_id FOREIGN KEY(student_id) REFERENCES members (id) ON DELETE CASCADE
);
INSERT INTO "extensions" VALUES(1,4,'2027-03-01 13:00:00.000000',NULL,0,'Sample',0);
INSERT INTO "extensions" VALUES(7,12,NULL,NULL,0,'',10);
CREATE TABLE grade_changes (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	assignment_id INTEGER NOT NULL, 
	student_id INTEGER NOT NULL, 
	"before" DOUBLE NOT NULL, 
	"after" DOUBLE NOT NULL, 
	cause TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	author_id INTEGER, 
	created_at DATETIME NOT NULL, parts JSON, 
	CONSTRAINT fk_grade_changes_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_grade_changes_author_id FOREIGN KEY(author_id) REFERENCES users (id) ON DELETE SET NULL, 
	CONSTRAINT fk_grade_changes_student_id FOREIGN KEY(student_id) REFERENCES members (id) ON DELETE CASCADE
);
INSERT INTO "grade_changes" VALUES(1,1,3,0.0,5.0,'submission','',2,'2027-03-01 12:00:00.000000','{"1": ["stress"]}');
INSERT INTO "grade_changes" VALUES(2,1,4,0.0,10.0,'submission','',2,'2027-03-01 12:00:00.000000','{"2": ["stress"]}');
INSERT INTO "grade_changes" VALUES(3,1,5,0.0,3.0,'override','Método',2,'2027-03-01 12:00:00.000000','{"3": ["stress"]}');
INSERT INTO "grade_changes" VALUES(4,1,6,0.0,5.0,'regrade','',2,'2027-03-01 12:00:00.000000','{"4": []}');
INSERT INTO "grade_changes" VALUES(5,2,3,0.0,1.0,'submission','',2,'2027-03-01 12:00:00.000000','{"5": ["polar", "stress"]}');
INSERT INTO "grade_changes" VALUES(6,2,3,1.0,2.0,'submission','',2,'2027-03-01 12:00:00.000000','{"6": ["rotation", "sense", "stress_ab", "stress_bc", "torque_ab"]}');
INSERT INTO "grade_changes" VALUES(7,2,3,2.0,3.0,'submission','',2,'2027-03-01 12:00:00.000000','{"7": ["inner", "outer"]}');
INSERT INTO "grade_changes" VALUES(8,2,3,3.0,4.0,'submission','',2,'2027-03-01 12:00:00.000000','{"8": ["allowable", "stock", "torque"]}');
INSERT INTO "grade_changes" VALUES(9,2,3,4.0,5.0,'submission','',2,'2027-03-01 12:00:00.000000','{"9": ["rotation", "stress", "torque_ab", "torque_cd"]}');
INSERT INTO "grade_changes" VALUES(10,2,3,5.0,6.0,'submission','',2,'2027-03-01 12:00:00.000000','{"10": ["flow_left", "flow_right", "rotation", "stress"]}');
INSERT INTO "grade_changes" VALUES(11,2,3,6.0,7.0,'submission','',2,'2027-03-01 12:00:00.000000','{"11": ["energy", "rotation", "value"]}');
INSERT INTO "grade_changes" VALUES(12,2,3,7.0,8.0,'submission','',2,'2027-03-01 12:00:00.000000','{"12": ["closing", "reaction", "rotation", "stop"]}');
INSERT INTO "grade_changes" VALUES(13,2,3,8.0,9.0,'submission','',2,'2027-03-01 12:00:00.000000','{"13": ["rectangle", "square", "tube"]}');
INSERT INTO "grade_changes" VALUES(14,5,12,0.0,6.0,'override','De acordo.',2,'2027-03-01 12:00:00.000000','{"15": ["stress"]}');
INSERT INTO "grade_changes" VALUES(15,6,12,0.0,10.0,'extension','Sample',2,'2027-03-01 12:00:00.000000','{"16": ["stress"]}');
CREATE TABLE identities (
	user_id INTEGER NOT NULL, 
	platform_id INTEGER NOT NULL, 
	subject TEXT NOT NULL, 
	CONSTRAINT pk_identities PRIMARY KEY (user_id), 
	CONSTRAINT fk_identities_platform_id FOREIGN KEY(platform_id) REFERENCES platforms (id) ON DELETE CASCADE, 
	CONSTRAINT fk_identities_user_id FOREIGN KEY(user_id) REFERENCES users (id) ON DELETE CASCADE, 
	CONSTRAINT uq_identities_platform_id_subject UNIQUE (platform_id, subject)
);
INSERT INTO "identities" VALUES(4,1,'3');
INSERT INTO "identities" VALUES(5,1,'4');
INSERT INTO "identities" VALUES(6,1,'5');
INSERT INTO "identities" VALUES(7,1,'6');
INSERT INTO "identities" VALUES(8,1,'7');
INSERT INTO "identities" VALUES(9,2,'3');
INSERT INTO "identities" VALUES(10,2,'4');
CREATE TABLE items (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	assignment_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	pick INTEGER NOT NULL, 
	points DOUBLE NOT NULL, 
	problem_id TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	parts JSON NOT NULL, 
	CONSTRAINT fk_items_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_items_digest FOREIGN KEY(digest) REFERENCES contents (digest)
);
INSERT INTO "items" VALUES(1,1,0,1,10.0,'one-stress','1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{}');
INSERT INTO "items" VALUES(2,2,0,1,1.0,'own-1','2cd81b3e55ab1df1dced0c0ac60f71b11b3b69221c1dbd8476f0c82278710cf2','{}');
INSERT INTO "items" VALUES(3,2,1,1,1.0,'stepped-in-kgf','f0b86496d6bdeb9e30cdb7f04ec66ee086be5c0b6b55a077135b436c6c9acd5c','{}');
INSERT INTO "items" VALUES(4,2,2,1,1.0,'hollow-shaft-two-limits','feffa80e221328cc495e60ec886de73720f747679ed0100a89c14c04872f6bd4','{}');
INSERT INTO "items" VALUES(5,2,3,1,1.0,'stock-size','b5cbacb8ef0e3976b8b9e3cd5a0641a4860f3351688e9c66d17c22b71c3f77f9','{}');
INSERT INTO "items" VALUES(6,2,4,1,1.0,'geared-shafts-both-fixed','b26ce837f408c69e8863e93390626e012b34455852ca58e8b071e801161fc693','{}');
INSERT INTO "items" VALUES(7,2,5,1,1.0,'two-cell-box','a763335d738cfce0c3cd61ed4860b743d7155c12193f8232a82277a34580bc36','{}');
INSERT INTO "items" VALUES(8,2,6,1,1.0,'tapered-bar-energy','df1d554e36b184f76fad9b01ba12913a8793c49e48904da034f7d9af536de4fc','{}');
INSERT INTO "items" VALUES(9,2,7,1,1.0,'gap-at-a-stop','2d15e0540e83cf5ac5d5ba5620c09f8670bdd44e7e0175daf70f1f92699acd79','{}');
INSERT INTO "items" VALUES(10,2,8,1,1.0,'three-sections','591d2e4967b300bc0f378a3793caaf6655118a3a8dee7e0b9aa1abf0fbf2c4a2','{}');
INSERT INTO "items" VALUES(11,3,0,1,10.0,'one-stress','1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{}');
INSERT INTO "items" VALUES(12,4,0,1,10.0,'one-stress','1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{}');
INSERT INTO "items" VALUES(13,5,0,1,10.0,'one-stress','1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{}');
INSERT INTO "items" VALUES(14,6,0,1,10.0,'one-stress','1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{}');
INSERT INTO "items" VALUES(15,7,0,1,10.0,'one-stress','1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{}');
CREATE TABLE jobs (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	kind TEXT NOT NULL, 
	course_id INTEGER NOT NULL, 
	assignment_id INTEGER, 
	author_id INTEGER, 
	options JSON NOT NULL, 
	status TEXT NOT NULL, 
	cursor BIGINT NOT NULL, 
	done INTEGER NOT NULL, 
	total INTEGER NOT NULL, 
	failure TEXT, 
	created_at DATETIME NOT NULL, 
	touched_at DATETIME NOT NULL, 
	CONSTRAINT fk_jobs_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_jobs_author_id FOREIGN KEY(author_id) REFERENCES users (id) ON DELETE SET NULL, 
	CONSTRAINT fk_jobs_course_id FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "jobs" VALUES(1,'regrade',2,1,2,'{"preview": false, "adopt_corrections": true, "reason": "", "digests": {}}','done',6,4,4,NULL,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000');
CREATE TABLE launches (
	assignment_id INTEGER NOT NULL, 
	student_id INTEGER NOT NULL, 
	CONSTRAINT pk_launches PRIMARY KEY (assignment_id, student_id), 
	CONSTRAINT fk_launches_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_launches_student_id FOREIGN KEY(student_id) REFERENCES members (id) ON DELETE CASCADE
);
INSERT INTO "launches" VALUES(1,3);
INSERT INTO "launches" VALUES(1,4);
INSERT INTO "launches" VALUES(1,5);
INSERT INTO "launches" VALUES(1,6);
INSERT INTO "launches" VALUES(3,8);
CREATE TABLE links (
	digest TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	user_id INTEGER, 
	member_id INTEGER, 
	assignment_id INTEGER, 
	issuer_id INTEGER, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_links PRIMARY KEY (digest), 
	CONSTRAINT fk_links_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_links_issuer_id FOREIGN KEY(issuer_id) REFERENCES users (id) ON DELETE CASCADE, 
	CONSTRAINT fk_links_member_id FOREIGN KEY(member_id) REFERENCES members (id) ON DELETE CASCADE, 
	CONSTRAINT fk_links_user_id FOREIGN KEY(user_id) REFERENCES users (id) ON DELETE CASCADE
);
INSERT INTO "links" VALUES('e9fce66db81b2e13b82dd8faa0432d1983ab6e50d4716f91269cb73be9f71417','invitation',NULL,13,NULL,2,'2027-03-15 12:00:00.000000');
CREATE TABLE mails (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	link_digest TEXT, 
	nonce TEXT, 
	request_id INTEGER, 
	locale TEXT NOT NULL, 
	tries INTEGER NOT NULL, 
	due_at DATETIME NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT fk_mails_link_digest FOREIGN KEY(link_digest) REFERENCES links (digest) ON DELETE CASCADE, 
	CONSTRAINT fk_mails_request_id FOREIGN KEY(request_id) REFERENCES review_requests (id) ON DELETE CASCADE
);
INSERT INTO "mails" VALUES(1,'e9fce66db81b2e13b82dd8faa0432d1983ab6e50d4716f91269cb73be9f71417','bfb9aef011824243ba740b37b6c5d1d4',NULL,'en',0,'2027-03-01 12:00:00.000000','2027-03-04 12:00:00.000000');
INSERT INTO "mails" VALUES(2,NULL,NULL,1,'en',0,'2027-03-01 12:00:00.000000','2027-03-04 12:00:00.000000');
CREATE TABLE members (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	course_id INTEGER NOT NULL, 
	user_id INTEGER, 
	trial_user_id INTEGER, 
	role TEXT NOT NULL, 
	external_id TEXT, 
	name TEXT, 
	email TEXT, 
	listed BOOLEAN NOT NULL, 
	created_at DATETIME NOT NULL, 
	dropped_at DATETIME, role_set_by_hand BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT fk_members_course_id FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE, 
	CONSTRAINT fk_members_trial_user_id FOREIGN KEY(trial_user_id) REFERENCES users (id) ON DELETE CASCADE, 
	CONSTRAINT fk_members_user_id FOREIGN KEY(user_id) REFERENCES users (id) ON DELETE SET NULL, 
	CONSTRAINT uq_members_course_id_trial_user_id UNIQUE (course_id, trial_user_id), 
	CONSTRAINT uq_members_course_id_user_id UNIQUE (course_id, user_id)
);
INSERT INTO "members" VALUES(1,1,1,NULL,'instructor',NULL,'Test instructor 1','instructor1@example.org',1,'2027-03-01 12:00:00.000000',NULL,0);
INSERT INTO "members" VALUES(2,2,4,NULL,'instructor',NULL,NULL,NULL,0,'2027-03-01 12:00:00.000000',NULL,0);
INSERT INTO "members" VALUES(3,2,5,NULL,'student',NULL,'Sample A',NULL,0,'2027-03-01 12:00:00.000000',NULL,0);
INSERT INTO "members" VALUES(4,2,6,NULL,'student',NULL,'Sample B',NULL,0,'2027-03-01 12:00:00.000000',NULL,0);
INSERT INTO "members" VALUES(5,2,7,NULL,'student',NULL,'Sample Ç',NULL,0,'2027-03-01 12:00:00.000000',NULL,0);
INSERT INTO "members" VALUES(6,2,8,NULL,'student',NULL,'Sample D',NULL,0,'2027-03-01 12:00:00.000000',NULL,0);
INSERT INTO "members" VALUES(7,3,9,NULL,'instructor',NULL,NULL,NULL,0,'2027-03-01 12:00:00.000000',NULL,0);
INSERT INTO "members" VALUES(8,3,10,NULL,'student',NULL,'Sample G',NULL,0,'2027-03-01 12:00:00.000000',NULL,0);
INSERT INTO "members" VALUES(9,4,9,NULL,'instructor',NULL,NULL,NULL,0,'2027-03-01 12:00:00.000000',NULL,0);
INSERT INTO "members" VALUES(10,5,2,NULL,'instructor',NULL,'Test admin 2','admin2@example.org',1,'2027-03-01 12:00:00.000000',NULL,0);
INSERT INTO "members" VALUES(11,5,11,NULL,'assistant',NULL,'Test member 4','member4@example.org',1,'2027-03-01 12:00:00.000000',NULL,1);
INSERT INTO "members" VALUES(12,5,12,NULL,'student',NULL,'Sample E','member5@example.org',1,'2027-03-01 12:00:00.000000',NULL,0);
INSERT INTO "members" VALUES(13,5,NULL,NULL,'student',NULL,'Sample F','f@example.org',1,'2027-03-01 12:00:00.000000',NULL,0);
CREATE TABLE overrides (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	exercise_id INTEGER NOT NULL, 
	part_id TEXT NOT NULL, 
	score DOUBLE, 
	submission_id INTEGER, 
	reason TEXT NOT NULL, 
	author_id INTEGER, 
	created_at DATETIME NOT NULL, reason_shown BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT fk_overrides_author_id FOREIGN KEY(author_id) REFERENCES users (id) ON DELETE SET NULL, 
	CONSTRAINT fk_overrides_exercise_id FOREIGN KEY(exercise_id) REFERENCES exercises (id) ON DELETE CASCADE, 
	CONSTRAINT fk_overrides_submission_id FOREIGN KEY(submission_id) REFERENCES submissions (id) ON DELETE SET NULL
);
INSERT INTO "overrides" VALUES(1,3,'stress',0.3,NULL,'Método',2,'2027-03-01 12:00:00.000000',1);
INSERT INTO "overrides" VALUES(2,15,'stress',0.6,15,'De acordo.',2,'2027-03-01 12:00:00.000000',1);
CREATE TABLE own_problems (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	author_id INTEGER NOT NULL, 
	copied_from TEXT, 
	version INTEGER NOT NULL, 
	digest TEXT, 
	CONSTRAINT fk_own_problems_author_id FOREIGN KEY(author_id) REFERENCES users (id) ON DELETE CASCADE, 
	CONSTRAINT fk_own_problems_digest FOREIGN KEY(digest) REFERENCES contents (digest)
);
INSERT INTO "own_problems" VALUES(1,2,NULL,1,'2cd81b3e55ab1df1dced0c0ac60f71b11b3b69221c1dbd8476f0c82278710cf2');
CREATE TABLE own_versions (
	problem_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	text TEXT NOT NULL, 
	status TEXT NOT NULL, 
	report JSON NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_own_versions PRIMARY KEY (problem_id, number), 
	CONSTRAINT fk_own_versions_problem_id FOREIGN KEY(problem_id) REFERENCES own_problems (id) ON DELETE CASCADE
);
INSERT INTO "own_versions" VALUES(1,1,'format: 1
title: {en: Plain bar, pt-BR: Barra simples}
statement:
  en: A solid bar of diameter [[d]] and length [[L]], with G = [[G]], is fixed at A and carries [[T]] at B.
  pt-BR: Uma barra maciça de diâmetro [[d]] e comprimento [[L]], com G = [[G]], é engastada em A e recebe [[T]] em B.
params:
  d: {from: 40 mm, to: 90 mm, step: 1 mm}
  L: {from: 500 mm, to: 1500 mm, step: 10 mm}
  T: {from: 300 N·m, to: 1500 N·m, step: 10 N·m}
  G: {from: 70 GPa, to: 80 GPa, step: 1 GPa}
model:
  members:
    AB: {from: A, to: B, length: L, G: G, section: {shape: circle, d: d}}
  fixed: [A]
  torques: {B: T}
parts:
  polar:
    ask: {en: Find J., pt-BR: Determine J.}
    answer: J(AB)
    unit: mm^4
  stress:
    ask: {en: Find the largest shear stress., pt-BR: Determine a tensão máxima.}
    answer: tau_max()
    unit: MPa
    hints:
      - {en: It is largest at the surface., pt-BR: Ela é máxima na superfície.}
      - {en: Use the radius., pt-BR: Use o raio.}
examples:
  - {given: {d: 60 mm, L: 1000 mm, T: 3000 N·m, G: 80 GPa}, answers: {stress: 70.74 MPa}, within: 0.001}
','passed','{"titles": {"en": "Plain bar", "pt-BR": "Barra simples"}, "faults": [{"severity": "note", "line": 8, "place": "params.L", "cause": "L is shown, but no answer depends on it", "causes": {"en": "L is shown, but no answer depends on it", "pt-BR": "L aparece no texto, mas nenhuma resposta depende dele"}}, {"severity": "note", "line": 10, "place": "params.G", "cause": "G is shown, but no answer depends on it", "causes": {"en": "G is shown, but no answer depends on it", "pt-BR": "G aparece no texto, mas nenhuma resposta depende dele"}}]}','2027-03-01 12:00:00.000000');
CREATE TABLE platforms (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	name TEXT NOT NULL, 
	issuer TEXT NOT NULL, 
	client_id TEXT NOT NULL, 
	deployment_ids JSON NOT NULL, 
	auth_url TEXT NOT NULL, 
	token_url TEXT NOT NULL, 
	jwks_url TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT uq_platforms_issuer_client_id UNIQUE (issuer, client_id)
);
INSERT INTO "platforms" VALUES(1,'127.0.0.1','http://127.0.0.1:42855','client-1','["2"]','http://127.0.0.1:42855/auth','http://127.0.0.1:42855/token','http://127.0.0.1:42855/certs','2027-03-01 12:00:00.000000');
INSERT INTO "platforms" VALUES(2,'127.0.0.1','https://canvas.instructure.com','client-1','["2"]','http://127.0.0.1:35139/auth','http://127.0.0.1:35139/token','http://127.0.0.1:35139/certs','2027-03-01 12:00:00.000000');
CREATE TABLE practised (
	user_id INTEGER NOT NULL, 
	problem_id TEXT NOT NULL, 
	seed BIGINT NOT NULL, 
	right_parts JSON NOT NULL, 
	slipped BOOLEAN NOT NULL, 
	solution_seen BOOLEAN NOT NULL, 
	tried BOOLEAN NOT NULL, 
	solved BOOLEAN NOT NULL, 
	slips JSON NOT NULL, 
	avoided JSON NOT NULL, 
	practised_at DATETIME NOT NULL, 
	CONSTRAINT pk_practised PRIMARY KEY (user_id, problem_id), 
	CONSTRAINT fk_practised_user_id FOREIGN KEY(user_id) REFERENCES users (id) ON DELETE CASCADE
);
INSERT INTO "practised" VALUES(12,'bar-in-kn-and-cm',1,'[]',1,1,1,0,'{"bending_moment_of_area": "2027-03-01T12:00:01+00:00"}','{}','2027-03-01 12:00:01.000000');
INSERT INTO "practised" VALUES(12,'imposed-twist',1,'["flexibility", "stiffness", "strain", "stress"]',0,0,1,1,'{}','{"bending_moment_of_area": "2027-03-01T12:00:01+00:00", "diameter_in_polar_moment": "2027-03-01T12:00:01+00:00", "young_for_shear_modulus": "2027-03-01T12:00:01+00:00", "diameter_in_stress": "2027-03-01T12:00:01+00:00", "diameter_as_radius": "2027-03-01T12:00:01+00:00", "degrees_radians": "2027-03-01T12:00:01+00:00"}','2027-03-01 12:00:01.000000');
CREATE TABLE regrade_rows (
	job_id INTEGER NOT NULL, 
	student_id INTEGER NOT NULL, 
	"before" DOUBLE NOT NULL, 
	"after" DOUBLE NOT NULL, 
	skipped INTEGER NOT NULL, 
	CONSTRAINT pk_regrade_rows PRIMARY KEY (job_id, student_id), 
	CONSTRAINT fk_regrade_rows_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE, 
	CONSTRAINT fk_regrade_rows_student_id FOREIGN KEY(student_id) REFERENCES members (id) ON DELETE CASCADE
);
INSERT INTO "regrade_rows" VALUES(1,6,0.0,5.0,0);
CREATE TABLE results (
	submission_id INTEGER NOT NULL, 
	revision INTEGER NOT NULL, 
	digest TEXT NOT NULL, 
	parts JSON NOT NULL, 
	late_factor DOUBLE NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_results PRIMARY KEY (submission_id, revision), 
	CONSTRAINT fk_results_submission_id FOREIGN KEY(submission_id) REFERENCES submissions (id) ON DELETE CASCADE
);
INSERT INTO "results" VALUES(1,1,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"stress": {"outcome": "counted", "mark": {"verdict": "incorrect", "score": 0.0, "value": 10266970.0, "fingerprint": "10266970", "reading": {"magnitude": 10.26697, "unit": "MPa"}, "notes": [{"code": "slips", "params": {"codes": ["diameter_in_stress", "bending_moment_of_area"]}}], "slips": ["diameter_in_stress", "bending_moment_of_area"]}, "used": 1, "score": 0.0, "attempt": 1, "right": false}}',0.5,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(2,1,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"stress": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 5133490.0, "fingerprint": "5133490", "reading": {"magnitude": 5.13349, "unit": "MPa"}, "notes": [], "slips": []}, "used": 2, "score": 1.0, "attempt": 2, "right": true}}',0.5,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(3,1,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"stress": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 39926890.0, "fingerprint": "39926890", "reading": {"magnitude": 39.92689, "unit": "MPa"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}}',1.0,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(4,1,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"stress": {"outcome": "counted", "mark": {"verdict": "incorrect", "score": 0.0, "value": 20067420.0, "fingerprint": "20067420", "reading": {"magnitude": 20.06742, "unit": "MPa"}, "notes": [], "slips": []}, "used": 1, "score": 0.0, "attempt": 1, "right": false}}',0.5,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(5,1,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"stress": {"outcome": "counted", "mark": {"verdict": "incorrect", "score": 0.0, "value": 21988040.0, "fingerprint": "21988040", "reading": {"magnitude": 21.98804, "unit": "MPa"}, "notes": [{"code": "close", "params": {"explained": false}}], "slips": []}, "used": 1, "score": 0.0, "attempt": 1, "right": false}}',0.5,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(5,2,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"stress": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 21988040.0, "fingerprint": "21988040", "reading": {"magnitude": 21.98804, "unit": "MPa"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}}',0.5,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(6,1,'2cd81b3e55ab1df1dced0c0ac60f71b11b3b69221c1dbd8476f0c82278710cf2','{"polar": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 1.6470000000000003e-06, "fingerprint": "1.647e-06", "reading": {"magnitude": 1647000.0, "unit": "mm\u2074"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "stress": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 8743000.0, "fingerprint": "8743000|polar=1.647e-06", "reading": {"magnitude": 8.743, "unit": "MPa"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}}',1.0,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(7,1,'f0b86496d6bdeb9e30cdb7f04ec66ee086be5c0b6b55a077135b436c6c9acd5c','{"torque_ab": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 13435.1105, "fingerprint": "13435.1105", "reading": {"magnitude": 137000.0, "unit": "kgf\u00b7cm"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "stress_ab": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 44992910.2, "fingerprint": "44992910.2|torque_ab=13435.1105", "reading": {"magnitude": 458.8, "unit": "kgf/cm\u00b2"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "stress_bc": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 19181807.4, "fingerprint": "19181807.4|torque_ab=13435.1105", "reading": {"magnitude": 195.6, "unit": "kgf/cm\u00b2"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "rotation": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 0.004516912104161324, "fingerprint": "0.004516912104|torque_ab=13435.1105", "reading": {"magnitude": 0.2588, "unit": "\u00b0"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "sense": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": null, "fingerprint": "with_b", "reading": {"option": "with_b", "label": "That of $T_B$"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}}',1.0,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(8,1,'feffa80e221328cc495e60ec886de73720f747679ed0100a89c14c04872f6bd4','{"outer": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 0.06598000000000001, "fingerprint": "0.06598", "reading": {"magnitude": 65.98, "unit": "mm"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "inner": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 0.05221, "fingerprint": "0.05221|outer=0.06598", "reading": {"magnitude": 52.21, "unit": "mm"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}}',1.0,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(9,1,'b5cbacb8ef0e3976b8b9e3cd5a0641a4860f3351688e9c66d17c22b71c3f77f9','{"allowable": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 96670000.0, "fingerprint": "96670000", "reading": {"magnitude": 96.67, "unit": "MPa"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "torque": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 6700.0, "fingerprint": "6700", "reading": {"magnitude": 6.7, "unit": "kN\u00b7m"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "stock": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 0.075, "fingerprint": "0.075|allowable=96670000|torque=6700", "reading": {"magnitude": 75.0, "unit": "mm"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}}',1.0,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(10,1,'b26ce837f408c69e8863e93390626e012b34455852ca58e8b071e801161fc693','{"torque_cd": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 603.8, "fingerprint": "603.8", "reading": {"magnitude": 603.8, "unit": "N\u00b7m"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "torque_ab": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 1171.0, "fingerprint": "1171|torque_cd=603.8", "reading": {"magnitude": 1171.0, "unit": "N\u00b7m"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "rotation": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 0.061732295643039434, "fingerprint": "0.06173229564|torque_cd=603.8|torque_ab=1171|torque_cd=603.8", "reading": {"magnitude": 3.537, "unit": "\u00b0"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "stress": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 71720000.0, "fingerprint": "71720000|torque_cd=603.8|torque_ab=1171|torque_cd=603.8", "reading": {"magnitude": 71.72, "unit": "MPa"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}}',1.0,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(11,1,'a763335d738cfce0c3cd61ed4860b743d7155c12193f8232a82277a34580bc36','{"flow_left": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 91580.0, "fingerprint": "91580", "reading": {"magnitude": 91.58, "unit": "N/mm"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "flow_right": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 76140.0, "fingerprint": "76140|flow_left=91580", "reading": {"magnitude": 76.14, "unit": "N/mm"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "stress": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 45790000.0, "fingerprint": "45790000|flow_left=91580|flow_right=76140|flow_left=91580", "reading": {"magnitude": 45.79, "unit": "MPa"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "rotation": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 0.027436575841350862, "fingerprint": "0.02743657584|flow_left=91580|flow_right=76140|flow_left=91580", "reading": {"magnitude": 1.572, "unit": "\u00b0"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}}',1.0,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(12,1,'df1d554e36b184f76fad9b01ba12913a8793c49e48904da034f7d9af536de4fc','{"energy": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": null, "fingerprint": "82cb87702f422b1b67273bf9", "reading": {"formula": ["/", ["*", ["*", 7.0, ["^", "T", 2.0]], "L"], ["*", ["*", 48.0, "G"], "J"]]}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "rotation": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": null, "fingerprint": "038f56998f51dbfc3f10fe4f|energy=82cb87702f422b1b67273bf9", "reading": {"formula": ["/", ["*", ["*", 7.0, "T"], "L"], ["*", ["*", 24.0, "G"], "J"]]}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "value": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 6.417, "fingerprint": "6.417|energy=82cb87702f422b1b67273bf9|rotation=038f56998f51dbfc3f10fe4f|energy=82cb87702f422b1b67273bf9", "reading": {"magnitude": 6.417, "unit": "J"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}}',1.0,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(13,1,'2d15e0540e83cf5ac5d5ba5620c09f8670bdd44e7e0175daf70f1f92699acd79','{"closing": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 116.8, "fingerprint": "116.8", "reading": {"magnitude": 116.8, "unit": "N\u00b7m"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "stop": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 257.4, "fingerprint": "257.4", "reading": {"magnitude": 257.4, "unit": "N\u00b7m"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "reaction": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 202.6, "fingerprint": "202.6|stop=257.4", "reading": {"magnitude": 202.6, "unit": "N\u00b7m"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "rotation": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 0.03935717463247213, "fingerprint": "0.03935717463|stop=257.4|reaction=202.6|stop=257.4", "reading": {"magnitude": 2.255, "unit": "\u00b0"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}}',1.0,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(14,1,'591d2e4967b300bc0f378a3793caaf6655118a3a8dee7e0b9aa1abf0fbf2c4a2','{"tube": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 222.0, "fingerprint": "222", "reading": {"magnitude": 222.0, "unit": "N\u00b7m"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "square": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 466.2, "fingerprint": "466.2", "reading": {"magnitude": 466.2, "unit": "N\u00b7m"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}, "rectangle": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 358.2, "fingerprint": "358.2", "reading": {"magnitude": 358.2, "unit": "N\u00b7m"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}}',1.0,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(15,1,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"stress": {"outcome": "counted", "mark": {"verdict": "incorrect", "score": 0.0, "value": 42898300.0, "fingerprint": "42898300", "reading": {"magnitude": 42.8983, "unit": "MPa"}, "notes": [{"code": "slips", "params": {"codes": ["diameter_in_stress", "bending_moment_of_area"]}}], "slips": ["diameter_in_stress", "bending_moment_of_area"]}, "used": 1, "score": 0.0, "attempt": 1, "right": false}}',1.0,'2027-03-01 12:00:00.000000');
INSERT INTO "results" VALUES(16,1,'1785cf6578ccfd6742856aa442396eb5ba892185bcd13352cecf90500b8b3d8c','{"stress": {"outcome": "counted", "mark": {"verdict": "correct", "score": 1.0, "value": 13775660.0, "fingerprint": "13775660", "reading": {"magnitude": 13.77566, "unit": "MPa"}, "notes": [], "slips": []}, "used": 1, "score": 1.0, "attempt": 1, "right": true}}',1.0,'2027-03-01 12:00:00.000000');
CREATE TABLE review_requests (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	exercise_id INTEGER NOT NULL, 
	draw INTEGER NOT NULL, 
	part_id TEXT NOT NULL, 
	message TEXT NOT NULL, 
	locale TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	reply TEXT, 
	score DOUBLE, 
	replier_id INTEGER, 
	replied_at DATETIME, 
	CONSTRAINT fk_review_requests_exercise_id FOREIGN KEY(exercise_id) REFERENCES exercises (id) ON DELETE CASCADE, 
	CONSTRAINT fk_review_requests_replier_id FOREIGN KEY(replier_id) REFERENCES users (id) ON DELETE SET NULL
);
INSERT INTO "review_requests" VALUES(1,15,1,'stress','Só errei o J.','en','2027-03-01 12:00:00.000000','De acordo.',0.6,2,'2027-03-01 12:00:00.000000');
INSERT INTO "review_requests" VALUES(2,15,1,'stress','Só errei o J.','en','2027-03-01 12:00:00.000000',NULL,NULL,NULL,NULL);
CREATE TABLE saved_answers (
	exercise_id INTEGER NOT NULL, 
	part_id TEXT NOT NULL, 
	draw INTEGER NOT NULL, 
	sender_id INTEGER, 
	typed TEXT NOT NULL, 
	locale TEXT NOT NULL, 
	blind BOOLEAN NOT NULL, 
	page TEXT, 
	sequence INTEGER NOT NULL, 
	saved_at DATETIME NOT NULL, 
	CONSTRAINT pk_saved_answers PRIMARY KEY (exercise_id, part_id), 
	CONSTRAINT fk_saved_answers_exercise_id FOREIGN KEY(exercise_id) REFERENCES exercises (id) ON DELETE CASCADE, 
	CONSTRAINT fk_saved_answers_sender_id FOREIGN KEY(sender_id) REFERENCES users (id) ON DELETE SET NULL
);
INSERT INTO "saved_answers" VALUES(17,'stress',1,2,'39.35844 MPa','en',1,'sample',1,'2027-03-01 12:00:01.000000');
CREATE TABLE selections (
	digest TEXT NOT NULL, 
	context_id INTEGER NOT NULL, 
	user_id INTEGER NOT NULL, 
	deployment_id TEXT NOT NULL, 
	settings JSON NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_selections PRIMARY KEY (digest), 
	CONSTRAINT fk_selections_context_id FOREIGN KEY(context_id) REFERENCES contexts (id) ON DELETE CASCADE, 
	CONSTRAINT fk_selections_user_id FOREIGN KEY(user_id) REFERENCES users (id) ON DELETE CASCADE
);
CREATE TABLE sittings (
	assignment_id INTEGER NOT NULL, 
	student_id INTEGER NOT NULL, 
	started_at DATETIME NOT NULL, 
	CONSTRAINT pk_sittings PRIMARY KEY (assignment_id, student_id), 
	CONSTRAINT fk_sittings_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_sittings_student_id FOREIGN KEY(student_id) REFERENCES members (id) ON DELETE CASCADE
);
INSERT INTO "sittings" VALUES(7,12,'2027-03-01 12:00:00.000000');
CREATE TABLE spent_nonces (
	digest TEXT NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_spent_nonces PRIMARY KEY (digest)
);
INSERT INTO "spent_nonces" VALUES('1fde45858b02290efbc39f536b4af8fb6c467c1dbd5eecf262d77f9a8ce5822c','2027-03-01 12:20:00.000000');
INSERT INTO "spent_nonces" VALUES('27b758113ec8b8c32255f7d19eae2bf48f0f7e89c362f9a3cb04d845f5cdb7ec','2027-03-01 12:20:00.000000');
INSERT INTO "spent_nonces" VALUES('d0ab7ec7935b299aba20a2b3138047459b5ea2f7279fdf1e80c515404f5b6ac4','2027-03-01 12:20:00.000000');
INSERT INTO "spent_nonces" VALUES('b7588a2880c5e5aaca958e5f4519f3b200cbe05d98c57acaa1b5aeda934b0ee0','2027-03-01 12:20:00.000000');
INSERT INTO "spent_nonces" VALUES('be92cf2d26f5d4c5375dde60b5b21b01d75f212c87eca4140283659100627ae7','2027-03-01 12:20:00.000000');
INSERT INTO "spent_nonces" VALUES('a8eda8077f12455a888e36e1c14e1ca49a8120a801381713cb117e4e9446fb07','2027-03-01 12:20:00.000000');
INSERT INTO "spent_nonces" VALUES('ee0651f5900acb4c285c00af86164b63008c08f46b84015010fe1e4ba4b8fb40','2027-03-01 12:20:00.000000');
CREATE TABLE step_checks (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	exercise_id INTEGER NOT NULL, 
	draw INTEGER NOT NULL, 
	part_id TEXT NOT NULL, 
	sender_id INTEGER, 
	typed JSON NOT NULL, 
	marks JSON NOT NULL, 
	first_wrong TEXT, 
	counted BOOLEAN NOT NULL, 
	locale TEXT NOT NULL, 
	received_at DATETIME NOT NULL, 
	CONSTRAINT fk_step_checks_exercise_id FOREIGN KEY(exercise_id) REFERENCES exercises (id) ON DELETE CASCADE, 
	CONSTRAINT fk_step_checks_sender_id FOREIGN KEY(sender_id) REFERENCES users (id) ON DELETE SET NULL
);
INSERT INTO "step_checks" VALUES(1,15,1,'stress',12,'{"polar_moment": "387323.1 mm^4"}','{"polar_moment": {"verdict": "incorrect", "score": 0.0, "value": 3.873231e-07, "fingerprint": "3.873231e-07", "reading": {"magnitude": 387323.1, "unit": "mm\u2074"}, "notes": [{"code": "slips", "params": {"codes": ["bending_moment_of_area"]}}], "slips": ["bending_moment_of_area"]}}','polar_moment',1,'en','2027-03-01 12:00:00.000000');
CREATE TABLE submissions (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	exercise_id INTEGER NOT NULL, 
	draw INTEGER NOT NULL, 
	sender_id INTEGER, 
	answers JSON NOT NULL, 
	locale TEXT NOT NULL, 
	course_locale TEXT NOT NULL, 
	blind BOOLEAN NOT NULL, 
	idempotency_key TEXT, 
	received_at DATETIME NOT NULL, 
	status TEXT NOT NULL, 
	revision INTEGER NOT NULL, 
	tries INTEGER NOT NULL, 
	tried_at DATETIME, 
	failure TEXT, backdated_to DATETIME, 
	CONSTRAINT fk_submissions_exercise_id FOREIGN KEY(exercise_id) REFERENCES exercises (id) ON DELETE CASCADE, 
	CONSTRAINT fk_submissions_sender_id FOREIGN KEY(sender_id) REFERENCES users (id) ON DELETE SET NULL, 
	CONSTRAINT uq_submissions_exercise_id_idempotency_key UNIQUE (exercise_id, idempotency_key)
);
INSERT INTO "submissions" VALUES(1,1,1,2,'{"stress": "10.26697 MPa"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',1,0,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(2,1,1,2,'{"stress": "5.13349 MPa"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',1,0,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(3,2,1,2,'{"stress": "39.92689 MPa"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',1,0,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(4,3,1,2,'{"stress": "20.06742 MPa"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',1,0,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(5,4,1,2,'{"stress": "21.98804 MPa"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',2,0,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(6,5,1,2,'{"polar": "1.647\u00d710\u2076 mm\u2074", "stress": "8.743 MPa"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',1,0,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(7,6,1,2,'{"torque_ab": "137000 kgf\u00b7cm", "stress_ab": "458.8 kgf/cm\u00b2", "stress_bc": "195.6 kgf/cm\u00b2", "rotation": "0.2588\u00b0", "sense": "with_b"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',1,0,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(8,7,1,2,'{"outer": "65.98 mm", "inner": "52.21 mm"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',1,0,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(9,8,1,2,'{"allowable": "96.67 MPa", "torque": "6.7 kN\u00b7m", "stock": "75 mm"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',1,0,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(10,9,1,2,'{"torque_cd": "603.8 N\u00b7m", "torque_ab": "1171 N\u00b7m", "rotation": "3.537\u00b0", "stress": "71.72 MPa"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',1,0,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(11,10,1,2,'{"flow_left": "91.58 N/mm", "flow_right": "76.14 N/mm", "stress": "45.79 MPa", "rotation": "1.572\u00b0"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',1,0,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(12,11,1,2,'{"energy": "7\u00b7T\u00b2\u00b7L/(48\u00b7G\u00b7J)", "rotation": "7\u00b7T\u00b7L/(24\u00b7G\u00b7J)", "value": "6.417 J"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',1,0,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(13,12,1,2,'{"closing": "116.8 N\u00b7m", "stop": "257.4 N\u00b7m", "reaction": "202.6 N\u00b7m", "rotation": "2.255\u00b0"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',1,0,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(14,13,1,2,'{"tube": "222 N\u00b7m", "square": "466.2 N\u00b7m", "rectangle": "358.2 N\u00b7m"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',1,0,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(15,15,1,12,'{"stress": "42.89830 MPa"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',1,0,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(16,16,1,2,'{"stress": "13.77566 MPa"}','en','en',0,NULL,'2027-03-01 12:00:00.000000','graded',1,0,NULL,NULL,'2027-03-01 11:00:00.000000');
CREATE TABLE throttles (
	digest TEXT NOT NULL, 
	tries INTEGER NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_throttles PRIMARY KEY (digest)
);
INSERT INTO "throttles" VALUES('437a1263df1d2bfd1cbd8f984895100017ccc81ecc8cae340efcdeae93ccc1c6',2,'2027-03-01 13:00:00.000000');
INSERT INTO "throttles" VALUES('1fc68e775ef2776c117df898c12e14acff72c1b2546c78eecb8d20cc975e88d1',1,'2027-03-01 13:00:00.000000');
INSERT INTO "throttles" VALUES('62f6e7d19200fdb0cb40511a407909b8af603a67ae777e04877b9a43300015bd',1,'2027-03-01 13:00:00.000000');
CREATE TABLE tokens (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	user_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	name TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	expires_at DATETIME, 
	last_used_at DATETIME, 
	assignment_id INTEGER, 
	CONSTRAINT fk_tokens_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_tokens_user_id FOREIGN KEY(user_id) REFERENCES users (id) ON DELETE CASCADE, 
	CONSTRAINT uq_tokens_digest UNIQUE (digest)
);
INSERT INTO "tokens" VALUES(1,4,'session','','82420976286ebf928695d6f199aa36302451e3916f41ca707a10fd5fd6620753','2027-03-01 12:00:00.000000','2027-03-02 00:00:00.000000',NULL,NULL);
INSERT INTO "tokens" VALUES(2,5,'session','','46fbac70bd4b26a4c3c404e209344ba31b58422d83f40173c38ee91e819757b7','2027-03-01 12:00:00.000000','2027-03-02 00:00:00.000000',NULL,NULL);
INSERT INTO "tokens" VALUES(3,6,'session','','0b9efd58df732fb0f18320b5aeeb531bd6f195bbf329ca83f7debdce50772109','2027-03-01 12:00:00.000000','2027-03-02 00:00:00.000000',NULL,NULL);
INSERT INTO "tokens" VALUES(4,7,'session','','ed3a3aae029e522c09d3d1bddef6bdd481a50068939186cb2dafd4acede0c555','2027-03-01 12:00:00.000000','2027-03-02 00:00:00.000000',NULL,NULL);
INSERT INTO "tokens" VALUES(5,8,'session','','2d85a05da6c4b133533bb16f665aa585409b765b6e65009a3fcb13688025a04a','2027-03-01 12:00:00.000000','2027-03-02 00:00:00.000000',NULL,NULL);
INSERT INTO "tokens" VALUES(6,3,'api','API','21e54a4b3eaa738ff6ff1d2fffae3f6ba5ea046ce53d09e993d46d5114618499','2027-03-01 12:00:00.000000',NULL,NULL,NULL);
INSERT INTO "tokens" VALUES(7,9,'session','','92c331f6979943e4a561a6d04431b7ea0952e4adab7334e3ffb38e96ea0a323d','2027-03-01 12:00:00.000000','2027-03-02 00:00:00.000000',NULL,NULL);
INSERT INTO "tokens" VALUES(8,10,'session','','86b824bc1026b9e16b563f10c4674964fcf6493c816d852ab5dce3c199007dca','2027-03-01 12:00:00.000000','2027-03-02 00:00:00.000000',NULL,NULL);
CREATE TABLE tool_keys (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	public JSON NOT NULL, 
	sealed TEXT NOT NULL, 
	created_at DATETIME NOT NULL
);
INSERT INTO "tool_keys" VALUES(1,'{"kty": "RSA", "n": "uNjX0RUbYy14uCp8fkY3Sq7iFDHVDADU0EGUT_7w0fPjjrC0ly2R8hpMCJTbRpeFQtJ2zcZ4uBBOegR9xciyXGUz0WH0kOrfYdQdvQUC9TZ38D4ZBh4DKsoQr3tFcFs9jHQds0RHnc81Ycj1-U1htvzfp2xpwJL5LP6Tt1SQx9B8IbYb3ZS0x84sXmLQnNQbkqI_5qNHDI4_XRAEQcdDhh4xKAFdtPzR3Z_EjQ_zRGbd74tUJd2yiF2TReMHnAVZpDRC6EVkHSeCuw3n0-7z_ojK9hjyLHjlXXv8zsq_JhawOf1WJNOr3L2JKSxnfI2VWorD8lG2jNNZMoAGGbMp6Q", "e": "AQAB", "kid": "b5e1a361ad9cae7f", "alg": "RS256", "use": "sig"}','gAAAAABrJ5I3Pu4jB1Gv4lD1-3JeFzQThqGy5yTaWYiiMT0G33uq_z3N-FnjzQ2VnF91AxX4od2bkHpH6fzH6Ft5o-WuNIGUxfispWi_HdB0dwe0PrfbfmoZclJDAU3PlhqIV54WTrULnqSFlrjTfA9rAfwsOcYYxXlDwyDl1BJzwQaGuYhrI_Pi8Wkunxr78iCwzkn5_0o4YD1093LoBVIS7KyJ4eZAp9wYPXtHswYWmX0IcwzScpkJ5LZ3L0-o2UgP8qjFVEq-3VmxinHeWPXFs3YFtEI7qPAtESC9QeKOTLAKIJJ95btWbH6z4Ti030Ph8VDRfnT_J9PVFY7bRpig2KPpvhiGu5CV8MaYoa_3rS-wq3QE7oIcUuoAUL-h_TT2GC4FP2s__fxrJ9SNZu-nNNB_qE3FQZ55UMmaVCed2W6gSwQzmHrwpAnP8aTpEF1KgeLp7V7uKiWwEMQY8SQUf3U5cK2YWlg6Q9s_PLwFZuLmiH6LDtI-hRl-a_w6n2-1xYz86CMZiRlPVz1r5iSPNXcg1BH5lPwObFmmvM25ZTgSL-M5nP5S5GVElo9Cx5nY5GlOhat8O3BXCi2gxITlASHu6d1cck8FNB8uyL-dzKje7eL1J0RcS7oJAVAVDL8IIJxq8JRosVNXIqgqAiWxwVp0etY0KeVrwyv3JfXm0YPmA8IM6HXpeEA69FmLqwgnn0WKTWOH9GMq7wA63XwM1RkG3v0S4ValkpnPGCfN_jyn3Zgvr9IOJQ7yD2ApmVZJ2vp3CT20LpaUGmEAiD9YK4ODyMG8trAghbY5Q5zkkq-GzM6wfR4LYhpXDhJWXry1ptCnwLUsehWKNbIGklYQbp_GBnKTUp44IN-z1NCMC7KhwS0cG7iAngpzS4I0tKnqY8fCCFrE9HLi-iD2LUrMoah-SSFCl38R2OfnR5QseEf1XNvWnDz4Z7sptmsAEOVyL-emgmdXs6dlKKq8p-SI1tKdElfmUjDO1u4mw1euPoYmB0mNTnrr2EgQOhUd21Make6EtXibZDbARHh3VFTgSc4IEHrTEkZq0dNF9Cpl5tiQ8B5wZ0CDpecUzru0rdOZ5Y5BJ4_v43aWn7byq5XtWAWSTxngVTfdT7TdZYgLXs2--rL6hIBiP3l3RQ0-jR9WxUhfCLbYiLXp4Bgu3nBGg2GE3vguJmRRrXd2YT0M6ENDsq9zwRDBAm500NNhonwYGrzRdruiM0Zhn2fGdb-dgRATFHkst5R0oGrs5Av4Iao4uGiP29-qQFkX17tkETUJyNdueJ9lan9IbTxFdgk752af6e8Fn-zrEubn3XLqgvN_F6q7znnlEsvcEWi9Njr8kBkCVP7QZLngJv8Wk5TaeQisyBt7Fgh7TcSeVECjUbB6A90Wzm8Z7P2TQDuGNN8OMTBny6h6gb7KW6f4ToS8gu00a9P3dTdOSKIGCUyybv_86JKrXLdY1lnUejdNcNPa_WHESH2fCjOJy8pC2fPEzQfL5YKChr69jQL9JIR8oCNVt2L3LbX0-j-IGfB8Yb7CDX8eeT9oeictqOpYqjTg5feQfLNWpHWHf8xWy4fusVA9cwD1QTXgmg3AeuybkOT6zLTS96CGVMNSFgiUibgi6XKqhspRi5o_eEjpvMBtzBMEAadLzEL7zJLPiOV_S0P8-Uue7CjRdwSy2emLKIzDmZoLrZSWIyUhSpQOkmpqfnSNDkSu9UQjJ8w3jYrQroQkowWJObZZs77ctAcGJ9Mo-rVbwgzAZEnipsMxR626lYOZXCkQzFotEYw1wVnQhlxNt5b-IjNNVkjj5_YDCs_6FdsgunGycCx7OoCLTf2YOuxlR-rLGZOz7JUx_SqLbnteXtZ0D4KgvAwSWB48DaO_VtCwtWVvkQVAdWkspOsjd4HI2ey0b96DZEOuqbDxOF6Jkz8kO4mNKfYJOVdXP6tRXgIstsPshTBd0B7sEbw-FXOtl6xlnnk998je-Q9W99ACkmUVXCnf9ZLWb9t-TNQRNi3Y1WaZ1u_4aHt_KkvKfYnoU0_O5h2qyCG8VcxzQoP9BEOsp3h1gwkfZN3yqDFXenPXIgLzQjxOFgP_-gxCW2DdYPReAWQ7_3WnFq6ezuJw_CWl8-Paq7Gwwg64_SP7bSawDcN2uXwxe1-ky5XUYPF4xqtTIt167tk6Ec5kS4Ft_Nw2oKRp2KfI-pJgIy9Y82FOfyeDk5an44Efgv46MiJ2RrSvNf89hnP7a5BIvGkiU6WYdBL9jOdlrBOD1s1JkKH_Q2ZIivjos2vT7l1r3U02BcuEbotdkLJR_e5PvJJsWMtlWV5QKWgzpRzKlpxlwsyYhV0qoEGE7dLTMUrnv3bbZCxt8W4=','2027-03-01 12:00:00.000000');
CREATE TABLE uncounted_submissions (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	exercise_id INTEGER NOT NULL, 
	draw INTEGER NOT NULL, 
	sender_id INTEGER, 
	answers JSON NOT NULL, 
	locale TEXT NOT NULL, 
	course_locale TEXT NOT NULL, 
	solution_released BOOLEAN NOT NULL, 
	received_at DATETIME NOT NULL, 
	granted_at DATETIME, 
	CONSTRAINT fk_uncounted_submissions_exercise_id FOREIGN KEY(exercise_id) REFERENCES exercises (id) ON DELETE CASCADE, 
	CONSTRAINT fk_uncounted_submissions_sender_id FOREIGN KEY(sender_id) REFERENCES users (id) ON DELETE SET NULL
);
INSERT INTO "uncounted_submissions" VALUES(1,16,1,2,'{"stress": "13.77566 MPa"}','en','en',1,'2027-03-01 12:00:00.000000','2027-03-01 12:00:00.000000');
INSERT INTO "uncounted_submissions" VALUES(2,16,1,2,'{"stress": "27.55132 MPa"}','en','en',1,'2027-03-01 12:00:00.000000',NULL);
CREATE TABLE users (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	email TEXT, 
	name TEXT, 
	role TEXT NOT NULL, 
	password_hash TEXT, 
	language TEXT, 
	sample BOOLEAN NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT uq_users_email UNIQUE (email)
);
INSERT INTO "users" VALUES(1,'instructor1@example.org','Test instructor 1','instructor',NULL,NULL,0,'2027-03-01 12:00:00.000000');
INSERT INTO "users" VALUES(2,'admin2@example.org','Test admin 2','admin',NULL,NULL,0,'2027-03-01 12:00:00.000000');
INSERT INTO "users" VALUES(3,'sample@example.org','Test admin 3','admin','$argon2id$v=19$m=19456,t=2,p=1$mvlMzYA1RzGB9ZQtYN61ow$5h4zSHiFlJZ+ajAJuyGhS81WXYaozupmFA235MVDA5k',NULL,0,'2027-03-01 12:00:00.000000');
INSERT INTO "users" VALUES(4,NULL,NULL,'member',NULL,NULL,0,'2027-03-01 12:00:00.000000');
INSERT INTO "users" VALUES(5,NULL,'Sample A','member',NULL,NULL,0,'2027-03-01 12:00:00.000000');
INSERT INTO "users" VALUES(6,NULL,'Sample B','member',NULL,NULL,0,'2027-03-01 12:00:00.000000');
INSERT INTO "users" VALUES(7,NULL,'Sample Ç','member',NULL,NULL,0,'2027-03-01 12:00:00.000000');
INSERT INTO "users" VALUES(8,NULL,'Sample D','member',NULL,NULL,0,'2027-03-01 12:00:00.000000');
INSERT INTO "users" VALUES(9,NULL,NULL,'member',NULL,NULL,0,'2027-03-01 12:00:00.000000');
INSERT INTO "users" VALUES(10,NULL,'Sample G','member',NULL,NULL,0,'2027-03-01 12:00:00.000000');
INSERT INTO "users" VALUES(11,'member4@example.org','Test member 4','member',NULL,NULL,0,'2027-03-01 12:00:00.000000');
INSERT INTO "users" VALUES(12,'member5@example.org','Sample E','member',NULL,NULL,0,'2027-03-01 12:00:00.000000');
CREATE TABLE webhooks (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	course_id INTEGER NOT NULL, 
	url TEXT NOT NULL, 
	events JSON NOT NULL, 
	sealed TEXT NOT NULL, 
	created_at DATETIME NOT NULL, paused_until DATETIME, disabled_at DATETIME, 
	CONSTRAINT fk_webhooks_course_id FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "webhooks" VALUES(1,2,'http://127.0.0.1:42855/events','["grade.changed", "submission.graded"]','gAAAAABrJ5I5EzIMGjl4ToVyLIEBWset6Ww6IJX3o_BnRMeVEr-9--HoIuRVWAMzyWiy4Pi7wMi9v6dqv685JbGdtxhgkhX5xbWunIkbIFsGNzG86nfnJxrxpOHj9w_TYXJxBCe_YZSh','2027-03-01 12:00:00.000000',NULL,NULL);
INSERT INTO "webhooks" VALUES(2,4,'http://127.0.0.1:35139/events','["grade.changed", "submission.graded"]','gAAAAABrJ5J4Wk0QoiV1gnYyKuzbtTaKDXorMTUjjMcBxiBfOhm__1tn6QcjOuusC4mrt8TNnpkdnBg9zR0zafXyKLv7KkGRASv44F1bBk-M_EPeaQEYLWUxwNQcRNFp122E1JcOiAoi','2027-03-01 12:00:00.000000','2027-03-02 12:00:00.000000','2027-03-01 12:00:00.000000');
CREATE INDEX ix_spent_nonces_expires_at ON spent_nonces (expires_at);
CREATE INDEX ix_assignments_course_id ON assignments (course_id);
CREATE INDEX ix_members_course_id_id ON members (course_id, id);
CREATE INDEX ix_members_email ON members (email);
CREATE INDEX ix_members_external_id ON members (external_id);
CREATE INDEX ix_members_user_id ON members (user_id);
CREATE INDEX ix_own_problems_author_id ON own_problems (author_id);
CREATE INDEX ix_webhooks_course_id ON webhooks (course_id);
CREATE INDEX ix_activities_assignment_id ON activities (assignment_id);
CREATE INDEX ix_extensions_student_id ON extensions (student_id);
CREATE INDEX ix_grade_changes_assignment_id ON grade_changes (assignment_id);
CREATE INDEX ix_grade_changes_student_id ON grade_changes (student_id);
CREATE INDEX ix_items_assignment_id ON items (assignment_id);
CREATE INDEX ix_jobs_assignment_id ON jobs (assignment_id);
CREATE INDEX ix_jobs_status ON jobs (status);
CREATE INDEX ix_links_member_id ON links (member_id);
CREATE INDEX ix_links_user_id ON links (user_id);
CREATE INDEX ix_tokens_expires_at ON tokens (expires_at);
CREATE INDEX ix_tokens_user_id ON tokens (user_id);
CREATE INDEX ix_exercises_item_id ON exercises (item_id);
CREATE INDEX ix_exports_expires_at ON exports (expires_at);
CREATE INDEX ix_regrade_rows_student_id ON regrade_rows (student_id);
CREATE INDEX ix_submissions_queued ON submissions (received_at) WHERE status = 'queued';
CREATE INDEX ix_submissions_sender_id ON submissions (sender_id);
CREATE INDEX ix_submissions_set_aside ON submissions (received_at) WHERE status = 'failed';
CREATE INDEX ix_deliveries_activity_id ON deliveries (activity_id);
CREATE INDEX ix_deliveries_assignment_id ON deliveries (assignment_id);
CREATE INDEX ix_deliveries_due_at ON deliveries (due_at);
CREATE INDEX ix_deliveries_status ON deliveries (status);
CREATE INDEX ix_deliveries_student_id ON deliveries (student_id);
CREATE INDEX ix_deliveries_submission_id ON deliveries (submission_id);
CREATE INDEX ix_deliveries_webhook_id ON deliveries (webhook_id);
CREATE INDEX ix_overrides_exercise_id ON overrides (exercise_id);
CREATE INDEX ix_overrides_submission_id ON overrides (submission_id);
CREATE INDEX ix_uncounted_submissions_exercise_id ON uncounted_submissions (exercise_id);
CREATE INDEX ix_activities_column_check_at ON activities (column_check_at);
CREATE INDEX ix_launches_student_id ON launches (student_id);
CREATE INDEX ix_step_checks_exercise_id ON step_checks (exercise_id);
CREATE INDEX ix_review_requests_exercise_id ON review_requests (exercise_id);
CREATE INDEX ix_sittings_student_id ON sittings (student_id);
CREATE INDEX ix_sittings_latest ON sittings (assignment_id, started_at);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('users',12);
INSERT INTO "sqlite_sequence" VALUES('courses',5);
INSERT INTO "sqlite_sequence" VALUES('members',13);
INSERT INTO "sqlite_sequence" VALUES('platforms',2);
INSERT INTO "sqlite_sequence" VALUES('tool_keys',1);
INSERT INTO "sqlite_sequence" VALUES('contexts',2);
INSERT INTO "sqlite_sequence" VALUES('activities',2);
INSERT INTO "sqlite_sequence" VALUES('tokens',8);
INSERT INTO "sqlite_sequence" VALUES('assignments',7);
INSERT INTO "sqlite_sequence" VALUES('items',15);
INSERT INTO "sqlite_sequence" VALUES('webhooks',2);
INSERT INTO "sqlite_sequence" VALUES('exercises',17);
INSERT INTO "sqlite_sequence" VALUES('deliveries',53);
INSERT INTO "sqlite_sequence" VALUES('submissions',16);
INSERT INTO "sqlite_sequence" VALUES('grade_changes',15);
INSERT INTO "sqlite_sequence" VALUES('overrides',2);
INSERT INTO "sqlite_sequence" VALUES('jobs',1);
INSERT INTO "sqlite_sequence" VALUES('own_problems',1);
INSERT INTO "sqlite_sequence" VALUES('mails',2);
INSERT INTO "sqlite_sequence" VALUES('step_checks',1);
INSERT INTO "sqlite_sequence" VALUES('review_requests',2);
INSERT INTO "sqlite_sequence" VALUES('uncounted_submissions',2);
COMMIT;

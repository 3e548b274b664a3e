// A start for each fuzz target. It goes after the header that fuzz_reader.cpp puts first.
export const SEEDS = {
  any: [
    "\uFEFFc 1 a\r\np cnf 1 1\r\n1 0\r\n%\n0",
    "h 1 0\n3 −1 0",
    "{1} 1 0",
    "k 1 2 0",
    "1 2 <= 1",
    "3*a - b >= 1;",
    "[2] +1 a = 1;",
    "a\0|\0b\0",
  ],
  theory: [
    "minimize a* on(x,*), b\nvary *\nfix c\nsoft l: ~a & (b ^ c) | d -> e <-> f.\nquery a + ¬b ≥ 1 % x\non(x, -2) <- ⊤;",
    "let n = 3\nlet E = {(a,1), (b,-2)}\nhide h*\nforall i, j in 1..n where j = i + 1 & (a,i) not in E: soft l(i): p(i/2, j mod n) | ∃x: h(x)",
    "sum((x,w) in {(a,2)}: abs(w - 1) * p(x)) + 2 * ~q != count(i in 0..2 where i > 0 | i ≠ 2: i in {1} -> r(i))\nforall x: query q(x)\nforall i in 1..2: vary p(i,*)",
    "forall i in 1..2: soft [2 * i] l(i): p(i)\nmaximize [0] q*\nminimize [3] a b\npriority l(1) a > q* l(*) > *\nq1 ^ a | b",
    "∀x[B(x) ∧ ¬Ab(f(x,1)) ⊃ [F(x) ⊻ g]]. B(t); t ≠ c\nminimize Ab/1 h(*,0) k(f(*))\n?- F(X)\n(∀x)(∃y.r(x,y))\n\\forall x\\, (p(x) \\to \\bot)",
    "minimize [p=0.01] a*\nsoft [p=1e-3] l: b\nmaximize [p=1] c\na1 | ~b | ~c",
    "abducible f c(*)\nf -> a & b\nforall x: c(x) -> b\n~c(1)\nobserve (a | ~b) & b\nforall x: observe ~c(x)\nquery f",
    "let A = (1..3 ∪ {s(a)}) minus {2}\nminimize ab*\nforall f in A inter A where f != s(a): ab(x,f) | f = s(b)\npriority (t in 1..3: ab(*,t)) > *",
  ],
  cnf: ["3 3\nc 1 name\n1 -2 0\n2 3 0 c x\n-1 0\n%\n0\n", "3 2\nc 1 A B\nw 1 0.5\nx1 -2 3\n-1\n"],
  gcnf: ["2 3 2\n{0} 1 2 0\n{1} -1 0\n{2} -2 0\n"],
  wcnf: ["2 3 10\n10 1 2 0\nh 1 0\n3 -1 0\n", "2 3 2.5\n0.25 1 0\n1e-3 -1 0\n0 2 0\n"],
  opb: [
    "min: +5 x1 -1 ~x2 ;\n+2 x1 +1 x2 -1 ~x3 >= 1 ;\n",
    "2*x1 - x2 = 0;\n* c\n1 x1 <= -1;",
    "* #variable= 3 #constraint= 2 #product= 2\nmax: 2 a ~b + -1.0*p_{i-1}^2*a +3\nc1: lib-zip + q[1,-2] > 0\n@l 1 gcc-12 =< 1 * c\n",
  ],
  wbo: [" 4 ;\n[2] +1 x1 x2 >= 1 ;\n[3] -1 x1 = 0 ;\n[9] +2 ~x2 +1 x3 >= 2\n+1 x3 >= 1 ;\n", ";\nl: [0] a > 0;"],
  wcnfplus: ["3 4 18446744073709551616\n18446744073709551616 1 2 3 <= 1\n2.5 1 2 >= 2\nh w 2*1 3*-2 <= 2\n1 3 0\n"],
  knf: ["3 2\nk 2 1 2 -3 0\ng 2 -1 2 3 0\n-1 0\n"],
  cnfplus: ["3 3\n1 2 3 <= 1\n1 2 >= 2\nw 2*1 3*-2 -1*3 <= 2\n3 0\n"],
  ccnf: ["-\no 1 -2 0\nC 3 0\n+ 2 1 2 3 0\n1 2 0\nv 1 a\nv -2 b\n"],
  circ: ["w -1\nw 2\ng 3\n1 2 0\nv 1 a\nn 3\n"],
  aspif: [
    "1 1 2 1 2 0 0\n1 0 1 3 1 2 3 4 1 1 1 -2 2\n1 0 1 4 0 1 3\n1 0 2 5 6 0 1 4\n2 1 2 1 3 -5 -2\n4 4 p(é) 1 3\n5 7 0\n6 1 -7\n0\n",
    "1 0 4 1 2 3 4 0 0\n7 5 1 1 0 0\n3 1 2\n4 1 a 2 1 -2\n10 circlet: maximize a*, b\n0\n",
  ],
  network_lp: [
    'variable(b). input("C"). formula(a,0). dnf(0,1). clause(1,b,-1). formula(b,1). dnf(1,2). clause(2,a,1). %* x *%',
  ],
  bnet: ["b, !a & (c | 1) # x\nc, c || false\n", "b, maj(a, !c, sumgt(a, b, 1)), 1\n"],
  any_network: ["a = True\n1: a *= b and not (c or a)\n", "a<-b+!c,b=a,mse\n1,0,0.5\n0,1,2\n"],
  scenario_lp: [
    "scenario(2..3). goal(1..2,a,1). constrained(3,c,-1).\n:- intervention(b).\ncandidate(V) :- not goal(V), not constrained(V), variable(V).\ncandidate(c).",
  ],
  bench: [
    "INPUT(a)\noutput(c) # x\n# default p=1e-2\nc = nand(a, 7) # p=0.5\n7 = XOR(a, a, a);\n",
    "INPUT(a)\nc = BUFF(a)",
  ],
  observations: ["a,b,c\n1,,0\n0,1,1\n", 'sep=;\n"c";a\nTRUE;1.0\n;\n', "| a | c |\n|---|---|\n| 1 | 0 |\n"],
  open_psa: [
    '<define-fault-tree name="f"><define-gate name="t"><label>é &amp;</label><atleast min="2"><gate name="f.g"/><not><event name="a"/></not><house-event name="h"/></atleast></define-gate><define-gate name="g"><xor><basic-event name="a"/><basic-event name="b"/></xor></define-gate></define-fault-tree><model-data><define-house-event name="h"><constant value="true"/></define-house-event><define-parameter name="r"><float value="1e-5"/></define-parameter><define-basic-event name="a"><float value="0.1"/></define-basic-event><define-basic-event name="b"><exponential><parameter name="r"/><system-mission-time/></exponential></define-basic-event></model-data></opsa-mef><!-- circlet: top=g -->',
  ],
  galileo: [
    '"t" or "g" a; // x\n"g" 2of3 a b "c d";\na prob=0.5; b lambda = 1e-5 dorm=0;\n"c d" prob=0; /* circlet: mission-time=3\n*/',
  ],
  scenario_csv: ['sep=;\n"SC:c";SG:a\n-1;1,0\n;\n', "SC:c,SG:a,SG:b\n1,0,-1\n"],
};

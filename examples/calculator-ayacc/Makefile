# This line is all that differs from a Makefile for aflex and ayacc.
AFLEX = lexgen aflex
AYACC = ayacc

.PHONY: all clean

all: generated/calc_lex.adb generated/calc.adb
	gprbuild -q -p calculator.gpr

generated/calc_lex.adb: ../calculator/calc_lex.l
	mkdir -p generated
	cd generated && $(AFLEX) -is ../$< && gnatchop -q -w calc_lex.ada

# ayacc writes beside the grammar, so it gets a copy.
generated/calc.adb: calc.y
	mkdir -p generated
	cp calc.y generated
	cd generated && $(AYACC) calc.y && gnatchop -q -w calc.ada

clean:
	rm -rf generated

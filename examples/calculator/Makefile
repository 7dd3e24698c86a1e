# This line is all that differs from a Makefile for aflex.
AFLEX = lexgen aflex

.PHONY: all clean

all: generated/calc_lex.adb
	gprbuild -q -p calculator.gpr

generated/calc_lex.adb: calc_lex.l
	mkdir -p generated
	cd generated && $(AFLEX) -is ../calc_lex.l && gnatchop -q -w calc_lex.ada

clean:
	rm -rf generated

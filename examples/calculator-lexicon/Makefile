.PHONY: all clean

all:
	lexgen generate calc.lexicon -t ada2012 -o generated/
	gprbuild -q -p calculator.gpr

clean:
	rm -rf generated

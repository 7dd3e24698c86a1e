.PHONY: all clean

all:
	lexgen generate let.lexicon -t ada2012 -o generated/
	gprbuild -q -p let.gpr

clean:
	rm -rf generated

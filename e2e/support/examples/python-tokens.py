"""Reads a JSON list of Python texts. Writes for each a line of JSON: what the module tokenize finds in it.

A token is [kind, line, column, text], with columns in UTF-16 units from 1. A text gives null if tokenize
refuses it, or if it has an f-string that only Python 3.12 and later can read.
"""
import io
import json
import re
import sys
import tokenize

OLD_STRING = re.compile(
    r"(?is)(?:f|fr|rf)(?:('''|\"\"\")(?:\\.|(?!\1)[^\\])*\1|(['\"])(?:\\\r\n|\\.|(?!\2)[^\\\n])*\2)\Z"
)


def rows_of(text):
    lines = io.StringIO(text).readlines() + ["", ""]
    open_strings = []
    for token in tokenize.generate_tokens(io.StringIO(text).readline):
        kind, start, string = tokenize.tok_name[token.type], token.start, token.string
        if kind == "ERRORTOKEN":
            raise SyntaxError(string)
        # From 3.12 on, an f-string comes in parts.
        if kind.endswith("STRING_START"):
            open_strings.append(start)
        if kind.endswith("STRING_END"):
            kind, start = "STRING", open_strings.pop()
            *before, last = lines[start[0] - 1 : token.end[0]]
            string = ("".join(before) + last[: token.end[1]])[start[1] :]
            if not OLD_STRING.match(string):
                raise SyntaxError(string)
        if not open_strings:
            column = len(lines[start[0] - 1][: start[1]].encode("utf-16-le")) // 2 + 1
            yield [kind, start[0], column, string]


for source in json.load(sys.stdin.buffer):
    try:
        print(json.dumps(list(rows_of(source))))
    except (SyntaxError, tokenize.TokenError):
        print("null")

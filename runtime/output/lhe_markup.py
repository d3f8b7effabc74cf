"""Tell an LHE file's tags and numbers from the comments that only speak of them.

The visible form of a text has blanks in place of its comments, so a position in one is the same in the other.
"""

import re
from collections.abc import Callable

# A tag that starts or ends the file, its <init> block or an event.
BOUNDARY = re.compile(r"<(/?(?:event|init|LesHouchesEvents))(?:\s[^<>]{0,10000})?>", re.IGNORECASE)

_OPENING = re.compile(r"<!--|<!\[CDATA\[")
# Some programs leave a comment open. One that meets another opening, or the end of the file, is plain text.
_CLOSING_OR_OPENING = {"<!--": re.compile("-->|<!--"), "<![CDATA[": re.compile(r"\]\]>|<!\[CDATA\[")}
_STARTS_WITH_NUMBERS = re.compile(r"\s*+[-+.0-9][-+.0-9eEdD \t]*+(?:[\r\n]|$)")
_HASH_COMMENT = re.compile(r"#[^\r\n<#]*+<[^\r\n]*")
_REAL_CLOSING = re.compile(r"</\w+\s*+>(?=\s*+(?:<|$))")


def visible(text: str) -> str:
    return visible_start(text, is_whole=True)


def visible_start(text: str, is_whole: bool) -> str:
    """The visible form of as much of the text as can be judged without what follows it."""
    end = len(text) if is_whole else max(text.rfind("\n"), text.rfind("\r")) + 1
    pieces, done, searched = [], 0, 0
    while opening := _OPENING.search(text, searched, end):
        closing = _CLOSING_OR_OPENING[opening[0]].search(text, opening.end(), end)
        searched = opening.end()
        if not closing and not is_whole:
            end = opening.start()
        elif closing and closing[0] != opening[0]:
            content = text[opening.end() : closing.start()]
            is_data = closing[0] == "]]>" and "<" not in content and _STARTS_WITH_NUMBERS.match(content)
            pieces += [text[done : opening.start()], _blank(opening), content if is_data else " " * len(content), "   "]
            done = searched = closing.end()
    return _HASH_COMMENT.sub(_without_boundaries, "".join([*pieces, text[done:end]]))


def replace_visible(text: str, pattern: re.Pattern[str], new: Callable[[re.Match[str]], str]) -> str:
    """Replace the group `value` of each match outside comments."""
    pieces, done = [], 0
    for match in pattern.finditer(visible(text)):
        pieces += [text[done : match.start("value")], new(match)]
        done = match.end("value")
    return "".join([*pieces, text[done:]])


def attribute(name: str) -> re.Pattern[str]:
    return re.compile(rf"""\s(?:{name})\s*+=\s*+["'](?P<value>[^"']*)""", re.IGNORECASE)


def _without_boundaries(comment: re.Match[str]) -> str:
    """A block may close on the line of a # comment, if no more words follow."""
    closing = _REAL_CLOSING.search(comment[0])
    end = closing.start() if closing else len(comment[0])
    return BOUNDARY.sub(_blank, comment[0][:end]) + comment[0][end:]


def _blank(match: re.Match[str]) -> str:
    return " " * len(match[0])

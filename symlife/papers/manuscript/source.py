"""A manuscript's files as one LaTeX text, without comments and code. Nothing in them is run.

Each line starts with a private character that stands for its file and number, so that a display
keeps its place whatever macros do to the text around it.
"""

import codecs
import re
from dataclasses import dataclass, field
from pathlib import Path

from symlife.errors import SymlifeError

MAX_BYTES, MAX_LINES, MAX_FILES = 2_000_000, 100_000, 200
LINE_START = re.compile("[\U000f0000-\U0010ffff]")
_FIRST_MARK = 0xF0000
_MARKDOWN = (".md", ".rmd", ".qmd")
_SUFFIXES = (".tex", ".ltx", ".rnw", *_MARKDOWN)
_VERBATIM = "verbatim|Verbatim|lstlisting|minted|comment|filecontents|Sinput|Soutput|Code\\w*"
_NOT_TEXT = re.compile(
    r"(?P<kept>\\[\\%])|%[^\n]*|\\verb\*?(?P<fence>[^\w\s])[^\n]*?(?P=fence)"
    r"|\\(?:url|href|Sexpr)\{[^{}\n]*\}|^<<[^\n]*>>=.*?(?:^@|\Z)|\\iffalse\b.*?(?:\\fi\b|\\else\b|\Z)"
    rf"|\\begin\{{(?P<name>(?:{_VERBATIM})\*?)\}}.*?(?:\\end\{{(?P=name)\}}|\Z)",
    re.S | re.M,
)
_NOT_PROSE = re.compile(
    r"^[ \t]*(?P<fence>```|~~~)(?P<language>[^\n]*)(?P<code>.*?)(?:^[ \t]*(?P=fence)|\Z)"
    r"|<!--.*?(?:-->|\Z)|\$`(?P<inline>[^`]*)`\$|`[^`\n]*`",
    re.S | re.M,
)
_FROM_MARKDOWN = (
    (r"(?<!\\)%", r"\\%"),
    (r"^title:[ \t]*(.*)", r"\\title{\1}"),
    (
        r"^(#{1,6})[ \t]+([^\n]*?)(\{#[^{}\n]*\})?$",
        lambda m: rf"\{'sub' * min(len(m[1]) - 1, 2)}section{{{m[2]}}}",
    ),
    (r"\$\$[ \t]*\{#([\w:.-]+)\}", r"\\label{\1}$$"),
    (r"\(\\#([\w:.-]+)\)", r"\\label{\1}"),
    (r"\\@ref\(([\w:.-]+)\)|(?<!\w)@(eq[\w:-]+)", lambda m: rf"\ref{{{m[1] or m[2]}}}"),
    (r"^[ \t]*([-*+]|\d+\.)[ \t]+(?=\**[A-Z][a-z])", r"\\item "),
)
_INPUT = re.compile(
    r"\\(?:input|include|subfile|SweaveInput)\s*\{([^{}]*)\}|\\input[ \t]+([\w./-]+)"
    r"|\\usepackage\s*(?:\[[^\]]*\])?\s*\{([^{}]*)\}"
)


@dataclass
class Source:
    path: Path
    text: str = ""
    places: list[tuple[str, int]] = field(default_factory=list)  # each line's file and number
    notes: list[str] = field(default_factory=list)  # on files that were not read
    size: int = 0
    files: int = 0

    def place_of(self, mark: str) -> tuple[str, int]:
        return self.places[ord(mark) - _FIRST_MARK]


def read_source(path: Path) -> Source:
    if path.suffix.lower() not in _SUFFIXES:
        raise SymlifeError(
            f"Cannot audit {path}. Give the manuscript's source: a .tex, .Rnw, .Rmd or .md file."
        )
    source = Source(path)
    source.text = _included(source, path, ()).partition(r"\end{document}")[0]
    return source


def _included(source: Source, path: Path, open_files: tuple[Path, ...]) -> str:
    if path.resolve() in open_files:
        raise SymlifeError(f"{path} includes itself. Remove the \\input that closes the circle.")
    source.files += 1
    if source.files > MAX_FILES:
        raise SymlifeError(f"The manuscript has over {MAX_FILES} files, which is the limit.")
    text = _decoded(source, path)
    text = _from_markdown(text) if path.suffix.lower() in _MARKDOWN else text
    name = path.relative_to(source.path.resolve().parent).as_posix() if open_files else ""

    def contents(match: re.Match[str]) -> str:
        files = _files_named(source, match)
        texts = [_included(source, file, (*open_files, path.resolve())) for file in files]
        before = LINE_START.findall(match.string, 0, match.start())[-1] if texts else ""
        return " ".join([*(t.replace(r"\end{document}", "") for t in texts), before])

    return _INPUT.sub(contents, _with_lines_marked(source, text, name))


def _decoded(source: Source, path: Path) -> str:
    try:
        if path.exists() and not path.is_file():
            raise SymlifeError(f"{path} is no file. Give the manuscript's main file.")
        with open(path, "rb") as stream:
            raw = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise SymlifeError(f"Cannot read the manuscript {path}: {error.strerror}.") from error
    source.size += len(raw)
    if source.size > MAX_BYTES:
        raise SymlifeError(f"The manuscript is over {MAX_BYTES:,} bytes, which is the limit.")
    try:
        is_wide = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        text = raw.decode("utf-16" if is_wide else "utf-8-sig")
    except UnicodeDecodeError:
        text = raw.decode("latin-1")
    return LINE_START.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n"))


def _from_markdown(text: str) -> str:
    def kept(match: re.Match[str]) -> str:
        if (match["language"] or "").strip() == "math":
            return f"$${match['code']}$$"
        return f"${match['inline']}$" if match["inline"] else "\n" * match[0].count("\n")

    text = _NOT_PROSE.sub(kept, text)
    for pattern, replacement in _FROM_MARKDOWN:
        text = re.sub(pattern, replacement, text, flags=re.M)  # type: ignore[call-overload]
    return text


def _with_lines_marked(source: Source, text: str, name: str) -> str:
    visible = _NOT_TEXT.sub(lambda m: m["kept"] or " " + "\n" * m[0].count("\n"), text)
    lines = list(zip(text.split("\n"), visible.split("\n"), strict=True))
    if len(source.places) + len(lines) > MAX_LINES:
        raise SymlifeError(f"The manuscript is over {MAX_LINES:,} lines, which is the limit.")
    marked = []
    for number, (typed, line) in enumerate(lines, 1):
        marked.append(
            " " + chr(_FIRST_MARK + len(source.places)) + (line if typed.strip() else r"\par")
        )
        source.places.append((name, number))
    return "".join(marked)


def _files_named(source: Source, match: re.Match[str]) -> list[Path]:
    """A package counts only if it lies beside the paper, as the authors' own macros do."""
    folder = source.path.resolve().parent
    packages = [f"{name.strip()}.sty" for name in (match[3] or "").split(",")]
    name = (match[1] or match[2] or "").strip()
    found = []
    for option in packages if match[3] is not None else (f"{name}.tex", name):
        try:
            path = (folder / option).resolve()
            found += [path] if path.is_relative_to(folder) and path.is_file() else []
        except (OSError, ValueError, RuntimeError):
            continue
    if match[3] is not None:
        return [path for path in found if "\\@" not in path.read_text("latin-1")[:MAX_BYTES]]
    if not found:
        source.notes.append(f"{name} was not read: it is no file inside the paper's folder.")
    return found[:1]

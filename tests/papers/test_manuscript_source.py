from contextlib import suppress

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import symlife as sl
from symlife.errors import FormulaError
from symlife.papers.manuscript.attribution import attempts_at
from symlife.papers.manuscript.glossary import Glossary
from symlife.papers.manuscript.laws import laws_in
from symlife.papers.manuscript.main_law import main_law
from symlife.papers.manuscript.passages import read_manuscript
from symlife.papers.manuscript.subjects import Subjects


def read(folder, text, name="paper.tex"):
    (folder / name).write_text(text, encoding="utf-8")
    return read_manuscript(folder / name)


def displays(folder, text, name="paper.tex"):
    passages = read(folder, text, name).passages
    return {p.id: "".join(p.latex.split()) for p in passages if p.is_display}


def test_macros_are_expanded_as_latex_would(tmp_path):
    text = r"""\newcommand\p[2][1]{#2^{#1}} \def\sq#1{\p[2]{#1}} \let\oldexp\exp
    \renewcommand{\exp}[1]{\oldexp(#1)} \providecommand{\p}{no}
    \newenvironment{eq}{\begin{equation}}{\end{equation}}
    \begin{eq} \p x + \sq{y} = \exp{z} \end{eq}"""
    assert displays(tmp_path, text) == {"1": r"x^{1}+y^{2}=\exp(z)"}


def test_numbers_are_those_that_latex_prints(tmp_path):
    text = r"""\numberwithin{equation}{section} \section{A}
    \begin{equation} a = 1 \end{equation} \section*{B} \begin{equation*} b = 1 \end{equation*}
    \begin{align} c &= 1 \nonumber \\[2pt] &+ 2 \\ d &= 3 \tag{*} \\ e &= 4 \end{align}
    \section{C} \begin{subequations} \begin{gather} f = 1 \\ g = 1 \end{gather} \end{subequations}
    \appendix \section{D} \begin{equation} h = 1 \end{equation}"""
    found = {id_: latex[0] for id_, latex in displays(tmp_path, text).items()}
    assert found == dict(
        zip(["1.1", "line 2", "1.2", "*", "1.3", "2.1a", "2.1b", "A.1"], "abcdefgh", strict=True)
    )


def test_code_and_comments_hold_no_displays(tmp_path):
    text = "<<chunk>>=\n$$a$$\n@\n% $$b$$\n\\verb|$$c$$| 5\\% of \\$3 \\iffalse $$d$$ \\fi\n$$e$$"
    assert displays(tmp_path, text, "paper.Rnw") == {"line 6": "e"}
    text = "`$$a$$` 5% of $3\n\n```math\nb\n```\n<!-- $$c$$ -->"
    assert displays(tmp_path, text, "paper.md") == {"line 3": "b"}


def test_no_file_outside_the_folder_is_read(tmp_path):
    folder = tmp_path / "paper"
    folder.mkdir()
    (tmp_path / "outside.tex").write_text("$$secret$$")
    (folder / "link.tex").symlink_to(tmp_path / "outside.tex")
    text = rf"\input{{../outside}} \input{{{tmp_path / 'outside.tex'}}} \input{{link}} $$a$$"
    manuscript = read(folder, text)
    assert [passage.latex for passage in manuscript.passages] == ["a"]
    assert len(manuscript.notes) == 3


DOUBLING = "".join(
    rf"\def\m{a}{{\m{b}\m{b}\m{b}}}"
    for a, b in zip("abcdefghijklmnopqrs", "bcdefghijklmnopqrst", strict=True)
)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (r"\def\a{x\a} $$\a$$", "nested over 50 deep"),
        (DOUBLING + r"$$\ma$$", "over 1,000,000 characters"),
        (r"\input{paper}", "includes itself"),
        ("x" * 2_000_001, "over 2,000,000 bytes"),
        ("$$a$$ " * 1001, "over 1000 displays"),
        ("Words only.", "no displayed equation"),
        ("\n\\begin{align} a = b", r"line 2: this display is never closed"),
    ],
    ids=lambda value: value[:20],
)
def test_what_is_beyond_the_limits_is_refused(tmp_path, text, words):
    with pytest.raises(sl.SymlifeError, match=words):
        read(tmp_path, text)


@pytest.mark.parametrize(("name", "words"), [("paper.pdf", "source"), ("none.tex", "Cannot read")])
def test_what_is_no_manuscript_is_refused(tmp_path, name, words):
    with pytest.raises(sl.SymlifeError, match=words):
        sl.audit(tmp_path / name)


PIECES = [
    *[
        r"$",
        r"$$",
        r"\[",
        r"\]",
        r"{",
        r"}",
        r"\\",
        r"%",
        r"\def\a",
        r"\a",
        r"#1",
        r"\newcommand",
        r"[1]",
        r".",
        r"\item",
        r"\par",
        r"\section{A}",
        r"\ref{a}",
    ],
    *(r"\begin{align}", r"\end{align}", "where ", "The new cdf is ", "For ", "the mean is ", "\n"),
    *(r"\[F(x) = 1 - e^{-u}\]", r"\[F(x) = G(x)^a\]", r"\[f(x) = \sum_j w_j g(x)\]", "$a = 1$"),
    *(r"$u = ax$", r"$u = u$", r"$G(x) = x$", r"$$E(X) = a$$", r"$$h() = {}$$", r"$$= F^{-1}$$"),
    *(r"$0 < a, b < 1$", r"$$\ell = \sum x_i = 0$$", r"$$S = \begin{cases}&\end{cases}$$"),
]


@settings(
    max_examples=300, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck)
)
@given(st.lists(st.sampled_from(PIECES), max_size=12))
def test_any_text_is_taken_apart_or_refused(tmp_path, pieces):
    with suppress(sl.SymlifeError):
        glossary = Glossary(read(tmp_path, r"The cdf is \[F(x) = x^b\]. " + " ".join(pieces)))
        laws = laws_in(glossary)
        assert laws[0].parameters[:1] == ("b",)
        subjects = Subjects(glossary, laws, main_law(laws, glossary), None, "")
        for printed in glossary.equations:
            with suppress(FormulaError):
                assert attempts_at(printed, subjects)

"""LaTeX to MathML, which browsers typeset with no script, font or network."""

import html
from xml.etree import ElementTree

_KEPT_OUT = ("href", "style")


def typeset(latex: str, block: bool = True) -> str:
    """Return a ``math`` element, or the LaTeX itself as code if it cannot be converted."""
    from latex2mathml.converter import convert_to_element

    try:
        root = convert_to_element(latex, display="block" if block else "inline")
    except Exception:  # the converter's errors share no base class
        return f"<code>{html.escape(latex)}</code>"
    # The converter's own serialiser unescapes everything, users' text included.
    for element in root.iter():
        element.text = element.text and html.unescape(element.text)
        for name in _KEPT_OUT:
            element.attrib.pop(name, None)
    root.attrib.pop("xmlns", None)
    return ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)

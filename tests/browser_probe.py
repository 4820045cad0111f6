"""Open a page in headless Chromium and measure what it shows."""

import html
import json
import os
import re
import shutil
import subprocess

import pytest

# The page runs in a frame, under its own content policy, and this script looks in.
_PROBE = """<!DOCTYPE html><pre id="out"></pre><script>
function measure(frame) {
  const page = frame.contentDocument, all = (s) => [...page.querySelectorAll(s)];
  const box = (e) => e.getBoundingClientRect();
  const stacked = (f) => box(f.children[0]).bottom <= box(f.children[1]).top + 1;
  const links = all("[src], link[href]").map((e) => e.src || e.href);
  const found = {
    title: page.title, text: page.body.innerText,
    tags: [...new Set(all("*").map((e) => e.localName))],
    images: all("img").map((e) => e.naturalWidth > 0 && box(e).height > 100),
    fractions: all("mfrac").filter((f) => box(f).height > 0).map(stacked),
    outside: links.filter((link) => !link.startsWith("data:")),
    fetched: frame.contentWindow.performance.getEntriesByType("resource").length,
  };
  found.overflow = [1200, 400].map((width) => {
    frame.style.width = width + "px";
    return page.documentElement.scrollWidth - page.documentElement.clientWidth;
  });
  document.getElementById("out").textContent = JSON.stringify(found);
}
</script><iframe src="%s" style="width:1200px;height:900px" onload="measure(this)"></iframe>"""


def seen_in_browser(path):
    browser = shutil.which("chromium") or shutil.which("chromium-browser")
    if browser is None:
        pytest.skip("no chromium on PATH")
    probe = path.with_name("probe.html")
    probe.write_text(_PROBE % path.name, encoding="utf-8")
    flags = [
        "--headless",
        # Its sandbox does not start as root, as in CI.
        *(["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []),
        "--disable-gpu",
        "--disable-background-networking",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--allow-file-access-from-files",
        f"--user-data-dir={path.parent / 'browser'}",
    ]
    line = [browser, *flags, "--dump-dom", probe.as_uri()]
    done = subprocess.run(line, capture_output=True, encoding="utf-8", timeout=180, check=True)
    seen = json.loads(html.unescape(re.search(r'id="out">(.*?)</pre>', done.stdout, re.S)[1]))
    assert (seen["outside"], seen["fetched"]) == ([], 0), "the page needs other files"
    assert seen["overflow"] == [0, 0], "the page scrolls sideways"
    assert seen["fractions"] and all(seen["fractions"]), "fractions are not typeset"
    assert not {"script", "merror"} & set(seen["tags"])
    return seen

"""Opens a report in Chromium on a 390-pixel screen, unfolds it, and checks what a reader would meet.

Usage: check_report.py REPORT.html [TEXT THAT MUST BE VISIBLE]
"""

import json
import os
import pathlib
import shutil
import sys

from selenium import webdriver
from selenium.webdriver.chrome.service import Service

PHONE_WIDTH = 390

FAULTS_IN_PAGE = """
const [width, wanted] = arguments, faults = [];
for (const fold of document.querySelectorAll('details')) fold.open = true;
const images = [...document.images], links = [...document.querySelectorAll('nav a')];
if (!images.length) faults.push('there are no images');
if (!links.length) faults.push('there are no contents');
for (const image of images)
    if (!image.complete || !image.naturalWidth) faults.push('an image did not load: ' + image.alt);
for (const link of links)
    if (!document.getElementById(link.hash.slice(1))) faults.push('a link leads nowhere: ' + link.hash);
if (!document.querySelector('#findings .findings li')) faults.push('the page opens with no finding');
if (document.documentElement.scrollWidth > width) faults.push('the page is wider than the screen');
for (const element of document.body.querySelectorAll('*:not(.scroll *)'))
    if (element.getBoundingClientRect().right > width + 0.5) faults.push('overflows: ' + element.tagName);
if (document.querySelector('script, [onerror], [onload]')) faults.push('text became markup');
if (!document.body.innerText.includes(wanted)) faults.push('not shown as text: ' + wanted);
return faults;
"""


def open_browser(phone=True):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                 "disable-component-update", "disable-sync", "disable-dev-shm-usage"):
        options.add_argument("--" + flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    if phone:
        options.add_experimental_option("mobileEmulation", {"deviceMetrics": {"width": PHONE_WIDTH, "height": 844}})
    options.set_capability("goog:loggingPrefs", {"performance": "ALL", "browser": "ALL"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


def requests_made(browser, page):
    events = (json.loads(entry["message"])["message"] for entry in browser.get_log("performance"))
    return [event["params"]["request"]["url"] for event in events
            if event["method"] == "Network.requestWillBeSent" and event["params"]["documentURL"] == page]


def main(report, wanted=""):
    page = pathlib.Path(report).resolve(strict=True).as_uri()
    with open_browser() as browser:
        browser.get(page)
        faults = browser.execute_script(FAULTS_IN_PAGE, PHONE_WIDTH, wanted)
        requests = requests_made(browser, page)
        others = browser.execute_script("return [...document.querySelectorAll('a:not(nav a)')].map(a => a.getAttribute('href'))")
    faults += ["a link leads nowhere: " + name for name in others if not (pathlib.Path(report).parent / name).is_file()]
    if page not in requests:
        faults.append("the browser's log of requests is empty")
    faults += ["requested " + url for url in requests if url != page and not url.startswith("data:")]
    print(f"{report}: " + ("; ".join(faults) or "images, contents, requests and width are as they should be"))
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

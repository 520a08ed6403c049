"""The workbench's main jobs in Debian's Firefox, which Playwright cannot drive.

Usage: firefox.py GECKODRIVER PICTURES COMMAND...
"""

import csv
import io
import os
import pathlib
import shlex
import subprocess
import sys
import tempfile

from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.firefox.service import Service
from selenium.webdriver.support.ui import Select, WebDriverWait

PATIENCE = 240
driver, pictures, lifecurve = sys.argv[1], pathlib.Path(sys.argv[2]), sys.argv[3:]
folder = pathlib.Path(tempfile.mkdtemp())
scheme = pathlib.Path(__file__).resolve().parents[2] / "docs/scheme.csv"


def find(selector):
    return browser.find_element("css selector", selector)


def text(selector):
    return find(selector).get_attribute("textContent")


def settle():
    calm = "const done = arguments[0]; requestAnimationFrame(() => setTimeout(() => done(!!document.querySelector('#app[aria-busy=false]'))))"
    WebDriverWait(browser, PATIENCE, 0.05).until(lambda _: browser.execute_async_script(calm) and browser.execute_async_script(calm))
    assert not browser.execute_script("return window.faults ?? []")


def click(selector):
    find(selector).click()
    settle()


def enter(selector, value):
    find(selector).send_keys(value, Keys.ENTER)
    settle()


def agrees(selector, result, column, row=0):
    words = shlex.split(text(f"code[data-result='{result}']"))[1:]
    printed = subprocess.run([*lifecurve, *words, "--format", "csv"], cwd=scheme.parent, capture_output=True, text=True, check=True)
    value, shown = list(csv.DictReader(io.StringIO(printed.stdout)))[row][column], text(selector).split()[0]
    assert abs(float(shown) - float(value)) <= 0.51 * 10 ** -len(shown.partition(".")[2]), (shown, value)


def saved(selector, name):
    click(selector)
    file = folder / name
    WebDriverWait(browser, PATIENCE).until(lambda _: file.exists() and file.stat().st_size and not list(folder.glob("*.part")))
    return file


def picture(name):
    assert not browser.find_elements("css selector", ".failure, .refusal"), name
    browser.save_screenshot(str(pictures / f"firefox-{name}.png"))


def main_jobs():
    picture("fit")
    best = text("#s2")
    find("#slide-D").send_keys(Keys.RIGHT * 20)
    settle()
    assert float(text("#s2")) > float(best)
    agrees("#s2", "Fit", "s2")
    assert saved("#takeaway [data-file='fit.png']", "fit.png").read_bytes().startswith(b"\x89PNG")
    click("#go-history")
    picture("history")
    click("#go-project")
    ActionChains(browser).click_and_hold(find("#handle-G60")).move_by_offset(0, -8).move_by_offset(0, -8).release().perform()
    settle()
    agrees("#scenarios tr:nth-child(2) td:nth-child(2)", "Yours: periods", "value")
    enter("#scenario-name", "Slower")
    picture("project")
    click("#go-data")
    browser.execute_script("arguments[0].hidden = false", find("#files"))
    find("#files").send_keys(str(scheme))
    WebDriverWait(browser, PATIENCE).until(lambda _: "scheme" in text("h1"))
    settle()
    enter("#read-period", "2015:2019")
    click("#go-table")
    agrees("#answers td:nth-child(2)", "Answers", "value")
    picture("table")
    assert saved("#save", "study.lifecurve").read_bytes().startswith(b"PK")
    browser.refresh()
    settle()
    Select(find("#population")).select_by_visible_text("England and Wales males")
    click("#go-project")
    assert "Slower" in text("#scenarios")


options = webdriver.FirefoxOptions()
options.binary_location = "/usr/bin/firefox-esr"
options.add_argument("--headless")
options.set_preference("browser.download.folderList", 2)
options.set_preference("browser.download.dir", str(folder))
options.set_preference("browser.download.alwaysOpenPanel", False)
pictures.mkdir(parents=True, exist_ok=True)
with subprocess.Popen([*lifecurve, "serve", "--no-open", "--port", "0"], stdout=subprocess.PIPE, text=True,
                      env={**os.environ, "LIFECURVE_CACHE": str(folder / "cache")}) as server:
    try:
        with webdriver.Firefox(options=options, service=Service(driver, log_path=os.devnull)) as browser:
            browser.set_window_size(1280, 900)
            browser.set_script_timeout(PATIENCE)
            browser.get(server.stdout.readline().strip())
            browser.execute_script("window.faults = []; for (const kind of ['error', 'unhandledrejection']) addEventListener(kind, (event) => faults.push(String(event.message ?? event.reason)))")
            settle()
            main_jobs()
    finally:
        server.terminate()
print("The main jobs work in Firefox.")

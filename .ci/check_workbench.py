"""Drives each view of the workbench in Chromium, and holds the numbers on screen against the command line's.

Usage: check_workbench.py PICTURES COMMAND...
COMMAND runs lifecurve. A picture of each view is left in the folder PICTURES.
"""

import csv
import io
import math
import os
import pathlib
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
import xml.dom.minidom

from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.ui import Select, WebDriverWait

from check_report import open_browser

HOSTILE = "<img src=x onerror=alert(1)>"
pictures, lifecurve = pathlib.Path(sys.argv[1]).resolve(), sys.argv[2:]
folder = pathlib.Path(tempfile.mkdtemp())
downloads = folder / "downloads"


def serve(port=0, cache="cache"):
    server = subprocess.Popen([*lifecurve, "serve", "--no-open", "--port", str(port)], stdout=subprocess.PIPE, text=True,
                              env={**os.environ, "LIFECURVE_CACHE": str(folder / cache)})
    servers.append(server)
    return server.stdout.readline().strip()


def find(selector):
    return browser.find_element("css selector", selector)


def settle():
    """Waits until the page has wanted nothing for a few frames."""
    calm = 0
    deadline = time.time() + 180
    while calm < 4:
        assert time.time() < deadline, "the page never settled"
        busy = browser.execute_script("return !document.querySelector('main') || !!document.querySelector('[aria-busy=true], progress')")
        calm = 0 if busy else calm + 1
        time.sleep(0.08)


def click(selector):
    browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", find(selector))
    find(selector).click()
    settle()


def enter(selector, text):
    find(selector).send_keys(Keys.CONTROL, "a")
    find(selector).send_keys(text or Keys.DELETE, Keys.ENTER)
    settle()


def pick(selector, text):
    Select(find(selector)).select_by_visible_text(text)
    settle()


def cells(table):
    return browser.execute_script("return [...document.querySelectorAll(arguments[0] + ' tbody tr')].map(row => [...row.cells].map(cell => cell.textContent))", table)


def offered(index=0, *more):
    """The rows of a command that the page offers, run where the uploaded files are."""
    words = shlex.split(browser.find_elements("css selector", "code")[index].text)[1:]
    done = subprocess.run([*lifecurve, *words, *more, "--format", "csv"], cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, (words, done.stderr)
    return list(csv.DictReader(io.StringIO(done.stdout)))


def agrees(shown, value):
    shown = shown.split()[0]
    assert abs(float(shown) - float(value)) <= 0.51 * 10 ** -len(shown.partition(".")[2]), (shown, value)


def row_of(rows, **wanted):
    return next(row for row in rows if all(row[name] == value for name, value in wanted.items()))


def saved(selector, name):
    click(selector)
    WebDriverWait(browser, 60).until(lambda _: (downloads / name).exists())
    return downloads / name


def picture(name):
    browser.execute_script("scrollTo(0, 0)")
    browser.save_screenshot(str(pictures / f"{name}.png"))
    assert browser.execute_script("return document.documentElement.scrollWidth <= innerWidth"), f"{name} is wider than the window"


def check_fit():
    picture("fit")
    best = find("#s2").text
    agrees(best, offered()[0]["s2"])
    agrees(find("#e65").text, row_of(offered(0, "--show", "expectations"), age="65")["ex"])
    find("#slide-D").send_keys(Keys.RIGHT * 40)
    settle()
    assert float(find("#s2").text) > float(best)
    agrees(find("#s2").text, offered()[0]["s2"])
    pick("#residuals", "Standardised")
    picture("fit-moved")
    held = find("#value-D").get_attribute("value")
    click("#refit")
    agrees(held, offered()[0]["D"])
    agrees(find("#value-E").get_attribute("value"), offered()[0]["E"])
    click("#best")
    assert find("#s2").text == best
    xml.dom.minidom.parse(str(saved("[data-file='fit.svg']", "fit.svg")))
    (pictures / "fit-download.png").write_bytes(saved("[data-file='fit.png']", "fit.png").read_bytes())
    agrees(best, next(csv.DictReader(saved("[data-file='fit.csv']", "fit.csv").open()))["s2"])


def check_history():
    click("#go-history")
    pick("#add-beside", "England and Wales females")
    find("#scrub").send_keys(Keys.HOME, Keys.RIGHT * 77)
    settle()
    assert find("#year-shown").text == "1918"
    agrees(cells("#year-values")[3][1], row_of(offered(), year="1918")["D"])
    picture("history")


def check_project():
    click("#go-project")
    untouched = cells("#scenarios")[0]
    agrees(untouched[2], row_of(offered(), sex="male", age="65")["ex"])
    browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", find("#handle-G60"))
    ActionChains(browser).click_and_hold(find("#handle-G60")).move_by_offset(0, -10).move_by_offset(0, -10).release().perform()
    settle()
    before, yours = cells("#scenarios")
    assert before == untouched and float(yours[2].split()[0]) < float(untouched[2].split()[0])
    annuity = row_of(offered(1), sex="male", expression="a65")
    for shown, column in zip(yours[4].replace("(", "").replace(")", "").replace("to", "").split(), ("value", "value_lower", "value_upper")):
        agrees(shown, annuity[column])
    click("#undo")
    assert len(cells("#scenarios")) == 1
    click("#redo")
    enter("#scenario-name", "Slower gains at 60")
    enter("#long-term", "1%")
    picture("project")
    click("#kept td:last-child button")
    enter("#long-term", "")
    for _ in range(4):
        click("#undo")
    enter("#scenario-name", HOSTILE)
    enter("#long-term", "1%")
    assert len(cells("#scenarios")) == 3 and HOSTILE in cells("#scenarios")[2][0] and cells("#scenarios")[2][1:] == yours[1:]
    assert len({row["scenario"] for row in csv.DictReader(saved("[data-file='scenarios.csv']", "scenarios.csv").open())}) == 3
    xml.dom.minidom.parse(str(saved("[data-file='projection.svg']", "projection.svg")))
    (pictures / "project-download.png").write_bytes(saved("[data-file='projection.png']", "projection.png").read_bytes())


def check_table():
    click("#go-table")
    pick("#basis", "A generation")
    enter("#cohort", "1970")
    at_65 = row_of(offered(), sex="male", age="65")
    for shown, column in zip(cells("#life-table")[65][-3:], ("ex", "ex_lower", "ex_upper"), strict=True):
        agrees(shown, at_65[column])
    agrees(cells("#answers")[1][1], row_of(offered(1), sex="male", expression="a65")["value"])
    picture("table")
    browser.back()
    settle()
    assert find("[aria-current]").text == "Project"
    browser.forward()
    settle()


def check_data():
    click("#go-data")
    (folder / "bad.csv").write_text("age,qx\n60,0.01\n61,many\n62,0.012\n")
    find("#files").send_keys(str(folder / "bad.csv"))
    settle()
    assert "line 3" in find(".failure").text and "--" not in find(".failure").text
    assert Select(find("#population")).first_selected_option.text == "England and Wales males"
    picture("data-failed")
    (folder / "mine.csv").write_text("table,age,qx\n" + "".join(f"{HOSTILE},{age},{3e-5 * 1.1 ** age * (1 + 0.02 * math.sin(age))}\n" for age in range(50, 91)))
    find("#files").send_keys(str(folder / "mine.csv"))
    settle()
    assert cells("#populations")[0][0] == HOSTILE
    picture("data")
    click("#populations button")
    agrees(find("#s2").text, offered()[0]["s2"])
    assert not browser.find_elements("css selector", "img")


def check_members():
    click("#go-data")
    find("#files").send_keys(shutil.copy(pathlib.Path(__file__).parent.parent / "docs/scheme.csv", folder))
    settle()
    enter("#read-period", "2015:2019")
    pick("#read-weight", "Amounts")
    assert cells("#reconciliation-0")[0][1] == "3000"
    picture("members")
    click("#populations button")
    agrees(find("#value-H").get_attribute("value"), offered()[0]["H"])
    picture("members-fit")
    click("#go-table")
    pick("#basis", "A year")
    enter("#payments", "12")
    enter("#spouse-age", "62")
    agrees(cells("#answers")[1][1], row_of(offered(1), expression="a65")["value"])
    picture("members-table")
    pick("#basis", "A generation")
    agrees(cells("#answers")[1][1], row_of(offered(1), sex="male", expression="a65")["value"])
    enter("#spouse-age", "")
    click("#go-fit")


def check_keeping(address):
    s2 = find("#s2").text
    study = saved("#save", "study.lifecurve")
    time.sleep(1)
    servers[-1].terminate()
    servers[-1].wait()
    assert serve(address.split(":")[2].split("/")[0]) == address
    browser.refresh()
    settle()
    assert find("#s2").text == s2
    browser.switch_to.new_window("tab")
    browser.get(address)
    settle()
    assert find("#s2").text == s2
    enter("#ages", "60:80")
    browser.switch_to.window(browser.window_handles[0])
    browser.refresh()
    settle()
    assert find("#s2").text == s2
    browser.get(serve(cache="elsewhere"))
    settle()
    find("#open").send_keys(str(study))
    settle()
    assert find("#s2").text == s2


def check_small_and_dark():
    browser.set_window_size(1024, 900)
    click("#theme")
    pick("#population", "England and Wales males")
    for view in ("data", "fit", "history", "table", "project"):
        click(f"#go-{view}")
        picture(f"dark-{view}")
    enter("#origin", "1981")
    enter("#to", "2011")
    picture("dark-hindsight")


pictures.mkdir(parents=True, exist_ok=True)
servers = []
browser = open_browser(phone=False)
try:
    browser.set_window_size(1440, 1040)
    browser.execute_cdp_cmd("Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(downloads)})
    first = serve()
    browser.get(first)
    settle()
    for check in (check_fit, check_history, check_project, check_table, check_data, check_members):
        check()
    check_keeping(first)
    check_small_and_dark()
    faults = [entry["message"] for entry in browser.get_log("browser") if entry["level"] == "SEVERE" and entry["source"] != "network"]
    assert not faults, faults
    print("The workbench agrees with the command line.")
except Exception:
    browser.save_screenshot(str(pictures / "failure.png"))
    print(*(entry["message"] for entry in browser.get_log("browser")), sep="\n", file=sys.stderr)
    raise
finally:
    browser.quit()
    for running in servers:
        running.terminate()

"""Uses the packages in target as a laboratory would. .ci/packages builds them, and then runs this."""

import argparse
import contextlib
import hashlib
import os
import pty
import re
import shutil
import subprocess
import tempfile
import time
import urllib.parse
import urllib.request
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.dom import minidom

ROOT = Path(__file__).resolve().parent.parent
PLAIN_ZIP = next(file for file in ROOT.glob("target/gasattest-*.zip") if "windows" not in file.name)
NAME = PLAIN_ZIP.stem
MOST_BYTES = 60_000_000
SECONDS = 600
SMALL = ["--mixtures", "2", "--points-per-mixture", "4"]
PLUGIN = "модуль + 1.jar"
STATE = ["calc", "--method", "gerg-2008", "--p", "5", "--T", "300"]
# Of the gas in газ.csv. That in old.csv, which a name of three lost letters would match, has 35 kg/m3.
DENSITY = "38.93"
# Nothing of the caller's may choose a Java or a language. A short run gains nothing from the optimising compiler.
ENVIRONMENT = {"LC_ALL": "C.UTF-8", "JAVA_HOME": "/no/java", "JAVA_OPTS": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"}
# What docs/installation.md says that the Linux package needs of the system.
NEWEST_SYMBOLS = {"GLIBC": (2, 17), "GLIBCXX": (3, 4, 21), "CXXABI": (1, 3, 9)}
SYSTEM_LIBRARIES = {"ld-linux-x86-64", "libc", "libdl", "libm", "libpthread", "librt", "libgcc_s", "libstdc++", "libz"}


def require(holds, otherwise):
    if not holds:
        raise AssertionError(otherwise)


class Computer:
    """A user's desktop, with a package unpacked on it."""

    launcher_encoding = "utf-8"

    def __init__(self, title, desktop, environment, package):
        self.title, self.desktop, self.environment = title, desktop, environment
        self.home = desktop / NAME
        desktop.mkdir(parents=True, exist_ok=True)
        require(package.stat().st_size < MOST_BYTES, f"{package.name} is too large")
        shutil.unpack_archive(package, desktop)
        with zipfile.ZipFile(PLAIN_ZIP) as plain:
            self.jar = plain.read(f"{NAME}/gasattest.jar")
        require((self.home / "gasattest.jar").read_bytes() == self.jar, f"{package.name} has another jar")
        licence = (self.home / "runtime/legal/java.base/LICENSE").read_text()
        require("General Public License" in licence, "the runtime has no licence")

    @contextlib.contextmanager
    def started(self, command, **environment):
        """Output goes to a file, since a service of Wine can keep a pipe open."""
        with tempfile.NamedTemporaryFile() as log:
            process = subprocess.Popen(command, cwd=self.desktop, env=self.environment | environment,
                                       stdin=subprocess.DEVNULL, stdout=log, stderr=log)
            try:
                yield process, Path(log.name)
            finally:
                process.terminate()
                process.wait(SECONDS)

    def run(self, command, status=0, says=(), encoding="utf-8", **environment):
        with self.started(command, **environment) as (process, log):
            process.wait(SECONDS)
            said = log.read_bytes().decode(encoding, "replace").replace("\r\n", "\n")
        require(process.returncode == status and all(words in said for words in says),
                f"{self.title}: {command} should give {status} and say {says}, and gave {process.returncode}:\n{said}")
        return said

    def gasattest(self, *arguments, **expected):
        return self.run(self.script(NAME, "gasattest") + list(arguments), **expected)


class Linux(Computer):
    SERVE = "gasattest-serve.command"
    SIGNS = "«Ω» R&D ^ !a! (2)*? 5%20"

    def __init__(self, work, jdk):
        self.jdk = jdk
        self.tools = work / "bin"
        self.tools.mkdir()
        for tool in "sh dirname locale mkdir mv rm touch".split():
            (self.tools / tool).symlink_to(shutil.which(tool))
        self.user = work / "Иван Петров"
        environment = ENVIRONMENT | {"PATH": str(self.tools), "HOME": str(self.user)}
        # Java takes the home folder from the list of users, and the page leaves a file there.
        self.for_page = {"JDK_JAVA_OPTIONS": f'-Duser.home="{self.user}"'}
        super().__init__("Linux", self.user / "Рабочий стол", environment, ROOT / f"target/{NAME}-linux-x64.tar.gz")

    def script(self, folder, name):
        return [f"./{folder}/{name}"]

    def java(self, home):
        return [str(home / "bin/java")]

    def class_path(self, *entries):
        return ":".join(entries)

    def program(self, name, arguments):
        file = self.desktop / name
        file.write_text(f'#!/bin/sh\n"$(dirname "$0")/{NAME}/gasattest" {arguments}\n')
        file.chmod(0o755)
        return f"./{name}"


class Windows(Computer):
    SERVE = "gasattest-serve"
    # Wine's cmd takes a per cent sign out of any script's arguments.
    SIGNS = "«Ω» R&D ^ !a! (2)*?"

    def __init__(self, work, jdk, locale, code_pages):
        self.jdk, self.code_pages, self.for_page = jdk, code_pages, {}
        # Wine's cmd writes to a file in the first of the two.
        self.launcher_encoding = "cp" + code_pages.split()[0]
        prefix = work / f"wine-{locale}"
        self.user = prefix / "drive_c/users/Иван Петров"
        environment = ENVIRONMENT | {
            "PATH": os.environ["PATH"], "HOME": str(work), "USER": self.user.name, "LC_ALL": locale,
            "LOCPATH": f"{work}:/usr/lib/locale", "WINEPREFIX": str(prefix), "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe="}
        for command in (["wineboot", "-i"], ["wine", "winecfg", "-v", "win10"]):
            subprocess.run(command, env=environment, check=True, timeout=SECONDS,
                           stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        super().__init__(f"Wine with code pages {code_pages}", self.user / "Рабочий стол", environment,
                         ROOT / f"target/{NAME}-windows-x64.zip")

    def script(self, folder, name):
        return ["wine", "cmd", "/c", f"{folder}\\{name}.cmd"]

    def java(self, home):
        return ["wine", str(home / "bin/java.exe")]

    def class_path(self, *entries):
        return ";".join(entries)

    def program(self, name, arguments):
        (self.desktop / f"{name}.cmd").write_text(f'@echo off\r\n"%~dp0{NAME}\\gasattest.cmd" {arguments}\r\n')
        return f".\\{name}.cmd"

    def in_console(self, command):
        """Wine makes a console of a terminal."""
        screen, terminal = pty.openpty()
        process = subprocess.Popen(command, cwd=self.desktop, env=self.environment,
                                   stdin=terminal, stdout=terminal, stderr=terminal)
        os.close(terminal)
        shown = b""
        with contextlib.suppress(OSError), open(screen, "rb", buffering=0) as stream:
            while more := stream.read(4096):
                shown += more
        process.wait(SECONDS)
        return re.sub(r"\x1b\[[\d;?]*[A-Za-z]|\s", "", shown.decode())


def runtime_lacks_nothing(computer, classes):
    shutil.copy(classes / "RuntimeTraits.class", computer.desktop)
    shutil.copy(computer.home / "gasattest.jar", computer.desktop / "plain.jar")
    traits = ["-XX:TieredStopAtLevel=1", "-Djava.awt.headless=true", "-cp", computer.class_path(".", "plain.jar")]
    own = computer.run(computer.java(computer.home / "runtime") + traits + ["RuntimeTraits"], says=["SerialPort"])
    # With English code pages, the unaltered JDK cannot load a library from this user's temporary folder.
    if not computer.title.endswith("437"):
        whole = computer.run(computer.java(computer.jdk) + traits + ["RuntimeTraits"])
        require(own == whole, f"the runtime lacks {set(whole.splitlines()) - set(own.splitlines())}")


def attests(computer, classes):
    desktop, gasattest = computer.desktop, computer.gasattest
    (desktop / "план.yaml").write_text("laboratory: {name: Лаборатория, logo: logo.jpg}\n")
    name = f"Вычислитель {computer.SIGNS}"
    program = computer.program("расчёт & (1)", "calc --method gerg-91 --points - --format csv")
    gasattest("attest", "--exec", program, "--name", name, "--reference", "gerg-91", "--plan", "план.yaml", *SMALL,
              "--lang", "ru", "--pdf", "--out", "протоколы")
    (result,) = desktop.glob("протоколы/*/certificate.html")
    for words in (name.replace("&", "&amp;"), hashlib.sha256(computer.jar).hexdigest(), "data:image/jpeg"):
        require(words in result.read_text(), f"{result} lacks {words}")
    require(result.with_suffix(".pdf").read_bytes().startswith(b"%PDF"), "no PDF")

    gasattest("request", "--reference", "gerg-91", *SMALL, "--out", "задание")
    answers = gasattest("calc", "--method", "gerg-91", "--points", "задание/request.csv", "--format", "csv")
    rows = [line for line in answers.splitlines() if not re.match("note|warning", line)]
    for name, given, status in (("whole", rows, 0), ("incomplete", rows[:-1], 1)):
        (desktop / "задание/ответ.csv").write_text("\n".join(given) + "\n")
        gasattest("attest", "--plan", "задание/plan.yaml", "--response", "задание/ответ.csv", "--name", name,
                  "--out", "протоколы", status=status)

    shutil.copy(classes / "plugin.jar", desktop / PLUGIN)
    gasattest("attest", "--plugin", PLUGIN, "--reference", "gost-30319.1-96-linear", *SMALL,
              "--out", "протоколы")
    gasattest("gate", "sgerg-88", "--reference", "sgerg-88", "--conformity", "--points-per-mixture", "9",
              "--baseline", shutil.copy(ROOT / ".ci/baselines/sgerg-88.json", desktop / "эталон.json").name)


def reads_the_named_file(computer):
    (computer.desktop / "old.csv").write_text("methane,100\n")
    (computer.desktop / "газ.csv").write_bytes("Метан;90\nЭтан;10\n".encode("cp1251"))
    computer.gasattest(*STATE, "--gas", "газ.csv", says=[DENSITY])


def serves_one_page(computer):
    serve = computer.script(NAME, computer.SERVE) + ["--no-browser"]
    with computer.started(serve, **computer.for_page) as (process, log):
        deadline = time.monotonic() + SECONDS
        while not (found := re.search(r"(http://127\.0\.0\.1:\d+)/(\?token=\w{32})", log.read_text(errors="replace"))):
            require(process.poll() is None and time.monotonic() < deadline, f"no page: {log.read_bytes()}")
            time.sleep(0.2)
        browser = urllib.request.build_opener(urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor())
        require("Новая аттестация" in browser.open(found[0] + "&lang=ru").read().decode(), "the page is not Russian")
        form = {"software.name": "Корректор", "method": "gerg-91", "property.density": "yes", "mixtures": "2"}
        job = browser.open(found[1] + "/new", urllib.parse.urlencode(form).encode()).url.split("?")[0]
        require(browser.open(job + "/request.xlsx").read().startswith(b"PK"), "no workbook")
        require(list(computer.user.glob("gasattest-jobs/*Корректор/plan.yaml")), "the job is not in the home folder")
        computer.run(serve, says=[found[0]], **computer.for_page)


def a_failed_start_is_no_verdict(computer):
    def refusal(english, russian):
        # Wine cannot change its code page, so the English one shows no Russian from a script.
        says = [english] if computer.launcher_encoding == "cp1252" else [english, russian]
        return {"status": 3, "says": says, "encoding": computer.launcher_encoding}

    for options in ("-XX:+NoSuchFlag", "-version"):
        computer.gasattest("attest", JAVA_OPTS=options, **refusal("Java could not run", "Java не смогла"))
    (computer.desktop / "alone").mkdir()
    for script in computer.home.glob("gasattest-serve.*"):
        shutil.copy(script, computer.desktop / "alone")
    computer.run(computer.script("alone", computer.SERVE), **refusal("Unpack the whole", "Распакуйте архив"))
    computer.run(computer.script(NAME, computer.SERVE) + ["--port", "70000"], status=2,
                 says=["is not from 0", "не лежит в пределах"])


def sign(pdf, keys):
    """With a key made for this check, so that each package is given a signed PDF to verify."""
    if not (shutil.which("certutil") and shutil.which("pdfsig")):
        print("Skipped the signed PDF: certutil or pdfsig is not installed.")
        return
    (keys / "noise").write_bytes(bytes(64))
    shutil.copy(pdf, keys / "unsigned.pdf")
    for command in ("certutil -N -d sql:. --empty-password",
                    "certutil -S -x -d sql:. -n key -s CN=test -t ,, -z noise -k rsa -g 2048",
                    "pdfsig -nssdir sql:. -add-signature -nick key unsigned.pdf signed.pdf"):
        subprocess.run(command.split(), cwd=keys, check=True, stdin=subprocess.DEVNULL, capture_output=True)
    shutil.copy(keys / "signed.pdf", pdf)


def use_linux(linux, classes, portable):
    use(linux, classes)
    sign(next(linux.desktop.glob("протоколы/*/certificate.pdf")), classes.parent)
    unlaunched = linux.java(linux.jdk) + ["-jar", str(ROOT / "target/gasattest.jar"), "attest", "nx19"]
    linux.run(unlaunched, status=2, says=["working folder"], LC_ALL="C")

    # This stands in for the terminal that a double click opens.
    (linux.tools / "xterm").write_text('#!/bin/sh\necho "a window"\nshift\nJAVA_OPTS=-bad "$@"\n')
    (linux.tools / "xterm").chmod(0o755)
    linux.run(linux.script(NAME, linux.SERVE), status=3, says=["a window", "Java не смогла"], DISPLAY="none")

    if portable:
        for file in (linux.home / "runtime").rglob("*"):
            content = file.read_bytes() if file.is_file() else b""
            if content.startswith(b"\x7fELF"):
                require(not re.search(rb"\0/[^\0:]+:\$ORIGIN", content), f"{file} searches a foreign folder")
                for kind, version in re.findall(rb"\0(GLIBC|GLIBCXX|CXXABI)_([\d.]+)\0", content):
                    require(tuple(map(int, version.split(b"."))) <= NEWEST_SYMBOLS[kind.decode()],
                            f"{file} needs {kind} {version}")
        loading = linux.gasattest("verify", "протоколы", LD_DEBUG="libs")
        loaded = set(re.findall(r"calling init: /(?:usr/)?lib\S*/([^/]+?)\.so", loading))
        require("libc" in loaded and loaded <= SYSTEM_LIBRARIES, f"it needs {loaded - SYSTEM_LIBRARIES}")


def use_windows(windows, classes):
    ansi, oem = windows.code_pages.split(" and ")
    windows.run(windows.java(windows.jdk) + ["-XshowSettings:properties", "-version"], says=[f"= Cp{ansi}"])
    program = (windows.home / "runtime/bin/java.exe").read_bytes()
    minidom.parseString(re.search(rb"(?s)<assembly .*</assembly>", program)[0])

    use(windows, classes)
    windows.gasattest(*STATE, "--gas", "???.csv", status=2)
    windows.gasattest("verify", "a?b", status=2, says=["'a?b' cannot name a file"])
    shown = windows.in_console(windows.script(NAME, "gasattest") + ["methods", "nx19", "--lang", "ru"])
    require("?" not in shown and ("0,66-1,05кг/м3" if oem == "866" else "0,66-1,05kg/m3") in shown, f"the console shows {shown}")

    # The plain zip, with an installed Java that is as its maker left it.
    shutil.unpack_archive(PLAIN_ZIP, windows.desktop / "plain")
    installed = {"JAVA_HOME": "Z:" + str(windows.jdk).replace("/", "\\")}
    plain = windows.script(f"plain\\{NAME}", "gasattest")
    windows.run(plain + STATE + ["--gas", "газ.csv"], says=[DENSITY], **installed)
    if ansi == "1252":
        windows.run(plain + ["attest", "--plugin", PLUGIN, "--reference", "gost-30319.1-96-linear", *SMALL], **installed)
    windows.run(plain + ["attest"], status=3, says=["Java 17 or later is needed"])
    expected = {"says": [DENSITY]} if ansi == "1251" else {"status": 2, "says": ["gasattest.cmd"]}
    jar = "Z:" + str(ROOT / "target/gasattest.jar")
    windows.run(windows.java(windows.jdk) + ["-jar", jar, *STATE, "--gas", "газ.csv"], **expected)


def use(computer, classes):
    runtime_lacks_nothing(computer, classes)
    attests(computer, classes)
    reads_the_named_file(computer)
    a_failed_start_is_no_verdict(computer)
    serves_one_page(computer)


def verifies(computer, others):
    for number, other in enumerate(others):
        received = shutil.copytree(other.desktop / "протоколы", computer.desktop / f"получено {number}")
        said = computer.gasattest("verify", received.name)
        require(said.count("verified") >= 4, f"{computer.title} verified too little:\n{said}")


def compile_fixtures(jdk, classes):
    plugin = ROOT / "examples/plugin"
    subprocess.run([jdk / "bin/javac", "-cp", ROOT / "target/gasattest.jar", "-proc:none", "-d", classes,
                    plugin / "LinearK.java", ROOT / "distribution/src/runtime/java/RuntimeTraits.java"], check=True)
    shutil.copytree(plugin / "META-INF", classes / "META-INF")
    subprocess.run([jdk / "bin/jar", "-cf", "plugin.jar", *os.listdir(classes)], cwd=classes, check=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--linux-jdk", type=Path, required=True)
    parser.add_argument("--windows-jdk", type=Path, help="without it, nothing is run under Wine")
    parser.add_argument("--portable", action="store_true", help="hold the Linux package to the manual's needs")
    options = parser.parse_args()

    work = Path(tempfile.mkdtemp(prefix="gasattest-packages-"))
    classes = work / "classes"
    compile_fixtures(options.linux_jdk, classes)
    systems = []
    if options.windows_jdk:
        subprocess.run(["localedef", "-i", "ru_RU", "-f", "UTF-8", work / "ru_RU.UTF-8"], check=True)
        systems = [("ru_RU.UTF-8", "1251 and 866"), ("C.UTF-8", "1252 and 437")]
    try:
        with ThreadPoolExecutor() as pool:
            linux = Linux(work, options.linux_jdk)
            on_linux = pool.submit(use_linux, linux, classes, options.portable)
            wines = list(pool.map(lambda system: Windows(work, options.windows_jdk, *system), systems))
            list(pool.map(lambda windows: use_windows(windows, classes), wines))
            on_linux.result()
            list(pool.map(verifies, [linux, *wines], [wines or [linux]] + [[linux]] * len(wines)))
    except BaseException:
        print(f"The files are kept in {work}")
        raise
    finally:
        for prefix in work.glob("wine-*"):
            for action in ("-k", "-w"):
                subprocess.run(["wineserver", action], env=os.environ | {"WINEPREFIX": str(prefix)}, check=False)
    shutil.rmtree(work)
    print("The packages work on: " + "; ".join(computer.title for computer in [linux, *wines]))


main()

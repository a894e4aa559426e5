"""Nothing that a person uploaded or recorded is lost, or left out of the check unnoticed."""

import errno
from pathlib import Path

from kisocheck.web.saved import Value
from kisocheck.web.store import Store
from support import refusal
from web_support import FILES, FORCES, PROJECT, SPACING, Opened, body_of, refusal_of, unzipped

LIGHT = FORCES.replace("3000", "900")
WIDER = [Value(member=["pile_types", "P1"], key="diameter", value="1200 mm")]


def test_a_corrected_file_replaces_the_one_that_is_read_or_is_said_to_be_unread(client):
    project = client.upload({"project.yaml": PROJECT.replace("応力.csv", "data/f.csv"), "data/f.csv": LIGHT})

    def after(files):
        state = body_of(client.send_files(files, f"{project.url}/files"))
        return state["verdict"], state["unread_files"]

    assert after({"f (1).csv": FORCES}) == ("incomplete", ["f (1).csv"])
    assert after({"F.CSV": FORCES}) == ("non-compliant", [])
    assert after({"rev2.yaml": PROJECT.replace("応力", "f"), "f.csv": LIGHT}) == ("incomplete", [])
    assert unzipped(project.download("project.zip"))["data/f.csv"].decode() == FORCES


def test_an_archive_never_goes_without_the_answers(client):
    project = client.upload()
    body_of(project.answer(SPACING, "yes"))
    state = body_of(client.send_files({"応力.csv": FORCES.replace("3000", "three")}, f"{project.url}/files"))
    assert (len(state["answers"]), state["downloads"]) == (1, [])
    assert "three" in refusal_of(client.http.get(f"{project.url}/downloads/project.zip"))


def test_a_full_disk_leaves_the_earlier_copies_whole(client, monkeypatch):
    project, write = client.upload(), Path.write_bytes

    def fill_up(path, data):
        write(path, data[:-8])
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", fill_up)
        assert "No space" in refusal_of(client.send_files({"応力.csv": LIGHT}, f"{project.url}/files"))
    assert unzipped(project.download("project.zip")) == {name: text.encode() for name, text in FILES.items()}


def test_two_servers_on_one_store_keep_each_other_s_work(client, store, job):
    first, second = Opened(client, store.watched), Store(store.folder, watched=job)
    unaware = second.use(store.watched)
    body_of(first.answer(SPACING, "yes"))
    assert "another window" in refusal(unaware.edit, WIDER)
    second.use(store.watched).edit(WIDER)
    assert first.get("/revision")["revision"] is None
    state = first.get()
    assert (len(state["answers"]), len(state["edits"])) == (1, 1)


def test_a_locked_state_is_not_taken_for_an_empty_one_and_a_damaged_one_is_kept(job, tmp_path, monkeypatch):
    def reopened():
        return (store := Store(tmp_path, watched=job)).use(store.watched)

    def locked(_path):
        raise PermissionError(errno.EACCES, "Permission denied")

    reopened().edit(WIDER)
    with monkeypatch.context() as patch:
        patch.setattr(Path, "read_bytes", locked)
        assert "cannot read" in refusal(reopened)
    assert len(reopened().work.edits) == 1
    (state,) = tmp_path.glob("*/state.json")
    state.write_text("{ half")
    reopened().edit(WIDER)
    assert [each.read_text() for each in state.parent.glob("damaged-*")] == ["{ half"]

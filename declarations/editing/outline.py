"""The list of a draft's stages and processes, each with its status, and the running total."""

from dataclasses import dataclass

from django.urls import reverse
from django.utils.translation import gettext as _

from declarations.domain.progress import DraftSummary, summarise
from declarations.models import Calculation, Draft
from declarations.presentation.snapshot import Snapshot
from pcrs.engine.model import OWN_FACTORS, PRODUCT, Block

# Above this many characters of answers, about 150 farms, a worker does the total and the form does not wait for it.
LARGE_DRAFT = 150_000


@dataclass
class Task:
    name: str
    title: str
    url: str
    status: str  # new, open, done, default, optional, automatic or unknown
    left: int


@dataclass
class TaskGroup:
    title: str
    help: str
    tasks: list[Task]


@dataclass
class Outline:
    groups: list[TaskGroup]
    summary: DraftSummary | None
    is_stale: bool  # the summary is of earlier answers, and a worker is catching up
    has_failed: bool = False

    @property
    def tasks(self) -> list[Task]:
        return [task for group in self.groups for task in group.tasks]

    @property
    def left(self) -> int:
        return sum(self.summary.left.values()) if self.summary else 0

    @property
    def is_untouched(self) -> bool:
        return not any(task.status in ("open", "done", "unknown") for task in self.tasks)

    @property
    def first_open(self) -> Task | None:
        return next((task for task in self.tasks if task.left), None)

    def after(self, name: str) -> Task | None:
        tasks = [task for task in self.tasks if task.name == name or task.status not in ("automatic", "optional")]
        position = next((number for number, task in enumerate(tasks, 1) if task.name == name), len(tasks))
        return tasks[position] if position < len(tasks) else None


def is_large(draft: Draft) -> bool:
    return len(draft.answers_json) > LARGE_DRAFT


def outline(snapshot: Snapshot) -> Outline:
    draft, definition, root = snapshot.source, snapshot.definition, snapshot.sheet.root
    assert isinstance(draft, Draft)
    result = _summary_from_worker(draft) if is_large(draft) else Outline([], summarise(snapshot.ledger), is_stale=False)
    if result.summary and not result.is_stale:
        draft.remember(result.summary)

    def task(block: Block) -> Task:
        left = result.summary.left.get(block.name, 0) if result.summary else 0
        is_begun = bool(root.answers.get(block.name))
        if result.summary is None:
            status = "unknown"
        elif left:
            status = "open" if is_begun or not block.asks else "new"
        elif not block.asks:
            status = "automatic"
        else:  # what nobody has looked at is not complete, even if it may stay as it is
            status = "done" if is_begun else "optional" if block.spec.optional else "default"
        url = reverse("form", args=[snapshot.declaration.pk, block.name])
        return Task(block.name, snapshot.translate(block.title), url, status, left)

    by_name = {block.name: block for block in definition.root.children}
    result.groups.append(TaskGroup(_("First"), "", [task(by_name[PRODUCT])]))
    for stage in definition.stages.values():
        if root.is_shown(stage):
            tasks = [task(process) for process in stage.processes if root.is_shown(process)]
            result.groups.append(TaskGroup(snapshot.translate(stage.title), snapshot.translate(stage.spec.help), tasks))
    result.groups.append(TaskGroup(_("If you need them"), "", [task(by_name[OWN_FACTORS])]))
    return result


def _summary_from_worker(draft: Draft) -> Outline:
    current = Calculation.of(draft)
    done = draft.declaration.calculations.filter(status=Calculation.Status.DONE).only("summary")
    latest = current if current.status == Calculation.Status.DONE else done.order_by("-pk").first()
    summary = DraftSummary(**latest.summary) if latest else None
    return Outline([], summary, is_stale=latest is not current, has_failed=current.status == Calculation.Status.FAILED)

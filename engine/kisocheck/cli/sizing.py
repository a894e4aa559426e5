"""The commands `size` and `sweep`."""

from __future__ import annotations

import sys
from argparse import Namespace
from pathlib import Path

from kisocheck import api
from kisocheck.cli.output import check_outputs, protect_inputs, warn, write_file
from kisocheck.cli.presenting import present
from kisocheck.documents import read_text
from kisocheck.documents.files import output_path, record_reads
from kisocheck.messages import Place, Problems, Text, abridge, refuse
from kisocheck.reports import sizing_report, sweep_report
from kisocheck.studies import sizing, sweeping
from kisocheck.studies.project_text import changed_text
from kisocheck.studies.trials import Bench


def _bench(args: Namespace) -> Bench:
    problems = Problems()
    book, file, design, _ = api.read_project(args.project, args.rules, args.ignore_statements, problems)
    warn(dict.fromkeys(problems.warnings), args.lang)
    return Bench(book, file, design)


def _tell(args: Namespace, text: Text) -> None:
    print(text.say(args.lang), file=sys.stderr)


def size(args: Namespace) -> int:
    out = output_path(args.out, (".yaml", ".yml"))
    if out.exists() or out.is_symlink() or not out.parent.is_dir():
        raise refuse(
            Text(
                "this file exists, or its folder does not", "このファイルが既にあるか、フォルダーがありません"
            ),
            Text(
                "Name a new file in an existing folder.",
                "既存のフォルダー内の新しいファイル名を指定してください。",
            ),
            Place(args.out),
        )
    if Path(args.project).suffix.lower() in (".xlsx", ".xlsm"):
        raise refuse(
            Text("`size` takes a YAML project", "size は YAML のプロジェクトを対象とします"),
            Text("Make one with `kisocheck convert`.", "kisocheck convert で YAML に変換してください。"),
            Place(args.project),
        )
    bench = _bench(args)
    found, edits = sizing.size(bench, args.type)
    results, faults = None, []
    if all(each.passes for each in found.types):
        text, keeps_layout = changed_text(
            bench.file, read_text(Path(bench.file.root.place.file)), edits, out.parent
        )
        write_file(out, [text])
        if not keeps_layout:
            _tell(
                args,
                Text(
                    "warning: comments and layout could not be kept.",
                    "警告: コメントと体裁は引き継げませんでした。",
                ),
            )
        results = api.check(out, rules=args.rules, ignore_statements=args.ignore_statements)
        faults = [rule.rule.id for rule in results.rules if rule.rule.blocks and rule.counts["fail"]]
    present(
        args,
        lambda: sizing_report.sizing_text(found, results, args.out, args.lang),
        lambda: sizing_report.sizing_data(found, results, args.out, args.lang),
    )
    if results is None:
        names = ", ".join(each.id for each in found.types if not each.passes)
        _tell(
            args,
            Text(
                f"No size of {names} passes, so no file was written.\n"
                "  Change what `size` leaves alone, such as concrete, grades or the number of piles.",
                f"{names} に適合する断面がないため、ファイルは作成していません。\n"
                "  コンクリート強度、鋼材の種別、杭本数などを見直してください。",
            ),
        )
    elif faults:
        listed = abridge(faults, 6)
        _tell(
            args, Text(f"The new file still fails: {listed}", f"新しいファイルにも不適合が残ります: {listed}")
        )
    return int(results is None or bool(faults))


def sweep(args: Namespace) -> int:
    outputs = [output_path(name, (".csv", ".svg")) for name in args.out]
    check_outputs(outputs)
    with record_reads() as inputs:
        bench = _bench(args)
    protect_inputs(outputs, inputs)
    swept = sweeping.sweep(bench, args.vary, args.rule, args.member, args.case)
    texts = [
        sweep_report.as_csv(swept, args.lang)
        if path.suffix.lower() == ".csv"
        else sweep_report.as_svg(swept, args.plot, args.lang)
        for path in outputs
    ]
    for path, text in zip(outputs, texts, strict=True):
        write_file(path, [text])
    present(
        args, lambda: sweep_report.as_text(swept, args.lang), lambda: sweep_report.as_data(swept, args.lang)
    )
    return 0

"""What the accounting finds in a block of rows."""

from collections.abc import Iterator, Mapping

import numpy as np

from clausekit.evaluate.accounts.account import Account, foreign_remarks
from clausekit.evaluate.accounts.remarks import Remark
from clausekit.evaluate.accounts.where import Where, anywhere, meet, plain
from clausekit.evaluate.columns.arrays import Mask, settled
from clausekit.evaluate.columns.attempt import BlockAttempt, as_mask
from clausekit.evaluate.columns.block import Block
from clausekit.evaluate.columns.coded import Coded
from clausekit.evaluate.columns.reasons import patterns
from clausekit.result.accounting import remark_notices, stop_message
from clausekit.result.warnings import Notice


def block_remarks(block: Block, passing: Where | None = None) -> list[Remark]:
    """Account for a block. `passing` says where its checks pass, if they have been run."""
    sheet = block.sheet
    accept: Mapping[str, str] = sheet.accept
    foreign = (
        one._replace(given=block.within(one.given), harmless=block.within(one.harmless)) for one in sheet.inputs.foreign
    )
    found = list(foreign_remarks(sheet.program.links, foreign, accept))
    if sheet.runs_every_check:
        attempt = BlockAttempt(block)
        found += Account(
            sheet.program.links, attempt, accept, attempt.passes() if passing is None else passing
        ).remarks()
    return [remark for remark in found if remark.where is not False]


def stopped_rows(block: Block, passed: Mask) -> Where:
    """Return the rows whose checks pass, but which leave something that was given unaccounted for."""
    passing = plain(np.asarray(passed))
    if passing is False:
        return False
    return meet(passing, anywhere(remark.where for remark in block_remarks(block, passing) if remark.stops))


def _by_row(block: Block) -> tuple[np.ndarray, list[list[Remark]]]:
    remarks = block_remarks(block)
    codes, groups = patterns([as_mask(remark.where) for remark in remarks], block.size)
    return codes, [[remarks[number] for number in group] for group in groups]


def stop_messages(block: Block) -> Coded:
    codes, groups = _by_row(block)
    return Coded(codes, [stop_message(block.sheet.program.plan, group) for group in groups])


def account_notices(block: Block) -> Iterator[tuple[Notice, Mask]]:
    codes, groups = _by_row(block)
    for code, group in enumerate(groups):
        for notice in remark_notices(block.sheet.program.plan, group):
            yield notice, settled(codes == code)

// What the routes answer, as docs/explorer.md describes it.

/**
 * @typedef {Record<string, string>} Query
 * @typedef {{status: number, fileName: string, text: string}} Reply
 * @typedef {(route: string, query: Query, signal: AbortSignal, report: (share: number) => void) => Promise<Reply>} Send
 *
 * @typedef {{text: string, length?: string, label?: string, decimal?: string, exact?: boolean,
 *   savable?: boolean}} Shown
 * @typedef {{before: string, word?: string, number?: Shown, after: string}} Sentence
 * @typedef {{title: string, setting: string, first: Sentence, more_than: Sentence, has_solutions: boolean,
 *   proof: string, oeis: {id: string, name: string}[], oeis_from_zero: ?string, file_stem: string,
 *   list_command?: string, partial?: boolean}} Story
 * @typedef {{tag: string, title: string, sample_tape: string, sample: string}} Language
 * @typedef {{sentence: Sentence, value?: ?string | {sticker: string, shown: Shown}[]}} Everyday
 * @typedef {{text: string, changes: Query}} Offer
 * @typedef {{name: string, text: string}} TextFile
 *
 * @typedef {{from: string, to: string, at: string, scale?: string}} View
 * @typedef {{action: string, place?: number, target?: number, factor?: number, depth?: number, reach?: number,
 *   tape?: string}} Move
 * @typedef {{label: string, note?: string, ticks: ?{at: number, label: string}[]}} Axis
 * @typedef {{tape: string, used: string, supplied: string, difference: string}} Readout
 * @typedef {Readout & {left: number, right: number, bottom: number, top: number}} Strip
 * @typedef {{text: string, sticker?: boolean}} Piece
 * @typedef {Readout & {label: ?Piece[], solution: boolean, chosen: boolean}} Tape
 * @typedef {{view: View, depth: number, columns: Strip[], marks: ?{at: number, tape: string}[], zero: number,
 *   chosen: ?(Readout & {at: number, solution: boolean}), x_axis: Axis, y_axis: Axis, range: string,
 *   notice: string, remark: string, tapes: ?Tape[]}} Picture
 *
 * @typedef {{story: Story, ending: ?Sentence, total: Sentence, listing: {numbers: Shown[], more: boolean},
 *   solutions: {values: string[], more: boolean}, picture: Picture, languages: Language[],
 *   count: Everyday, reach: Everyday, runout: Everyday, digits: TextFile, bfile: TextFile}} Routes
 */

export {};

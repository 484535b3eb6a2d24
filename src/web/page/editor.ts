/** The fields of a form, as controls. */
import { decoded } from '../../encoding.js';
import { asOurs, InputError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import type { Fields, Pane } from '../protocol.js';
import { failureNode } from './blocks.js';
import { button, element, optionsOf } from './dom.js';
import { type Field, FORMS } from './forms.js';

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

function controlOf({ name, placeholder, rows, choices, suggests }: Field, id: string): Control {
  if (choices) return element('select', { id, name }, ...optionsOf(choices));
  const typed = { id, name, placeholder, spellcheck: 'false', autocapitalize: 'off', autocomplete: 'off' };
  return rows ? element('textarea', { ...typed, rows: `${rows}` }) : element('input', { ...typed, list: suggests });
}

function fileOpener(control: Control): HTMLElement {
  const [chooser, notice] = [element('input', { type: 'file', hidden: '' }), element('div')];
  chooser.addEventListener('change', async () => {
    const [file] = chooser.files ?? [];
    if (!file) return;
    try {
      if (file.size > LIMITS.fileBytes) throw new InputError('file', `it is larger than ${LIMITS.fileBytes / 1e6} MB`);
      const text = decoded(new Uint8Array(await file.arrayBuffer()));
      control.dispatchEvent(new Event('replacing', { bubbles: true }));
      control.value = text;
      control.dispatchEvent(new Event('input', { bubbles: true }));
      notice.replaceChildren();
    } catch (error) {
      notice.replaceChildren(failureNode({ message: `${file.name}: ${asOurs(error).message}`, status: 2 }));
    }
    chooser.value = '';
  });
  return element(
    'div',
    { class: 'opener' },
    button('Open a file', () => chooser.click()),
    chooser,
    notice,
  );
}

export class Editor {
  readonly node: HTMLElement;
  private readonly more: HTMLDetailsElement;
  private readonly parts: { field: Field; control: Control; box: HTMLElement }[];

  constructor(pane: Pane) {
    this.parts = FORMS[pane].fields.map((field) => {
      const id = `${pane}-${field.name}`;
      const control = controlOf(field, id);
      const box = element(
        'div',
        { class: `field span-${field.width ?? 6}` },
        element('label', { for: id }, field.label),
        field.flag && element('code', { class: 'flag', title: 'The same on the command line' }, field.flag),
        control,
        field.takesFile ? fileOpener(control) : undefined,
      );
      return { field, control, box };
    });
    const grid = (isRare: boolean): HTMLElement =>
      element(
        'div',
        { class: 'fields' },
        ...this.parts.flatMap(({ field, box }) => (!field.isRare === !isRare ? box : [])),
      );
    this.more = element('details', {}, element('summary', {}, 'More options'), grid(true));
    this.node = element('div', {}, grid(false), this.more);
    this.node.addEventListener('input', () => this.refresh());
    this.fields = FORMS[pane].start;
  }

  /** Those that are in use and not blank. */
  get fields(): Fields {
    const filled = this.parts.filter(({ box, control }) => !box.hidden && control.value.trim());
    return Object.fromEntries(filled.map(({ field, control }) => [field.name, control.value]));
  }

  set fields(fields: Fields) {
    for (const { field, control } of this.parts) control.value = fields[field.name] ?? field.choices?.[0].value ?? '';
    // Nothing that bears on a result may be out of sight.
    this.more.open = this.parts.some(({ field }) => field.isRare && fields[field.name]);
    this.refresh();
  }

  /** The first of these fields that the form could not hold. */
  strayIn(fields: Fields): string | undefined {
    const fits = (name: string): boolean =>
      this.parts.some(
        ({ field }) => field.name === name && (field.choices?.some(({ value }) => value === fields[name]) ?? true),
      );
    return Object.keys(fields).find((name) => !fits(name));
  }

  private refresh(): void {
    const all = Object.fromEntries(this.parts.map(({ field, control }) => [field.name, control.value]));
    for (const { field, box } of this.parts) box.hidden = field.isUsed?.(all) === false;
  }
}

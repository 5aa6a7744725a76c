import type { Reading } from '../../../../lib/decode/values/readings';

/** A decoded string or a number's digits; when `cut`, only the beginning. */
export interface Value {
  kind: 'string' | 'number';
  text: string;
  cut: boolean;
  /** Empty for an array's item. */
  key: string;
}

/** What is shown beside a value. */
export interface Preview {
  label: string;
  /** A fuller account, for the tooltip and the dialog. */
  detail?: string;
  swatch?: string;
  /** The dialog's tab that it opens. */
  reading?: Reading;
  /** A warning stays when previews are off. */
  warns?: boolean;
}

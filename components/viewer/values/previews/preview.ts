/** A decoded string or a number's digits; when `cut`, only the beginning. */
export interface Scalar {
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
  /** The dialog has more to show, so the preview looks like a button. */
  decodes?: boolean;
  /** A warning stays when previews are off. */
  warns?: boolean;
}

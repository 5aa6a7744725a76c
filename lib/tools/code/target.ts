import type { Model } from './model';

export interface PythonOptions {
  /** `List[str]` and `Optional[str]`, rather than `list[str]` and `str | None`. */
  typingNames: boolean;
  /** `from_dict` and `to_dict`. */
  converters: boolean;
  frozen: boolean;
  slots: boolean;
  allOptional: boolean;
}

export const PYTHON_DEFAULTS: PythonOptions = {
  typingNames: false,
  converters: true,
  frozen: false,
  slots: false,
  allOptional: false,
};

/** What a file in `targets/` exports. */
export interface Target {
  /** Names that a generated type must not take. */
  reserved: readonly string[];
  write(model: Model, options: PythonOptions): string | Promise<string>;
}

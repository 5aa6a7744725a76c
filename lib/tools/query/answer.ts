/** What a jq or JMESPath query gives. */
export type Answer =
  | {
      /** One value, or JSON Lines. */
      text: string;
      /** jq's outputs, or the items of an array from JMESPath. */
      count?: number;
      /** Numbers went through floating point, so some may be rounded. */
      computed: boolean;
      duplicates: number;
    }
  /** In the evaluator's words. `position` counts the query's UTF-16 units. */
  | { error: { message: string; position?: number } }
  | { limit: 'memory' | 'depth' };

/** What the calling thread and the engine's thread say to each other. */

export type Method = 'mostBuckets' | 'widestBucket' | 'mixBuckets' | 'planOrder';

export type Request =
  | { id: number; type: 'ask'; method: Method; question: unknown; wantsProgress: boolean }
  | { id: number; type: 'abort' };

export type Reply =
  | { id: number; type: 'progress' | 'result'; value: unknown }
  | { id: number; type: 'refusal'; field: string; cause: string; line: number | undefined }
  | { id: number; type: 'failure'; error: unknown };

// What a tab and the service worker tell each other.

/** "take over" comes only from tabs of version 0.1.0, which hold no lock. */
export type Request = "take over" | "take over for me" | "tend the caches" | "keep the grounder";

export const REFUSAL = "other tabs would reload";

/**
 * Each page holds a lock with one of these names and then its script's URL. That tells the worker which version's files
 * it needs, and that it will not reload unasked, as a tab of version 0.1.0 does when a new worker takes over.
 */
export const LOCKS = { tab: "circlet tab ", embed: "circlet embed " } as const;

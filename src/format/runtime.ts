/** The Workers runtime that the Worker is written and tested against. */
export const COMPATIBILITY_DATE = "2026-12-01";

/** Users' text in HTML and SVG. */

/** Line breaks and control characters become spaces: XML forbids most of them, and they end a comment in code. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\uFFFE\uFFFF]+/gu, ' ');

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

export const escaped = (text: string): string => oneLine(text).replace(/[&<>"']/g, (mark) => ENTITIES[mark]);

const MULTIPLIERS = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f];

/** 128 bits that are well mixed, though not cryptographic. Stored records depend on this function. */
export function hash(text: string): string {
  const words = Uint32Array.from(MULTIPLIERS, (multiplier) => {
    let state = multiplier;
    for (let index = 0; index < text.length; index++) {
      state = Math.imul(state ^ text.charCodeAt(index), multiplier);
      state ^= state >>> 15;
    }
    return state;
  });
  return toHex(words);
}

/** Writes 32-bit words in hexadecimal. */
export function toHex(words: Uint32Array): string {
  return Array.from(words, (word) => word.toString(16).padStart(8, '0')).join('');
}

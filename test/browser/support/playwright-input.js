/** Real input, with none of the waiting that Playwright's own actions do. */
export const playwrightInput = {
  async input({ page }, steps) {
    for (const [action, first, second] of steps) {
      if (action === 'move') await page.mouse.move(first, second);
      if (action === 'down') await page.mouse.down({ clickCount: first });
      if (action === 'up') await page.mouse.up({ clickCount: first });
      if (action === 'wheel') await page.mouse.wheel(0, first);
      if (action === 'keydown') await page.keyboard.down(first);
      if (action === 'keyup') await page.keyboard.up(first);
    }
  },
  emulateMedia: ({ page }, media) => page.emulateMedia(media),
};

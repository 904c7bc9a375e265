import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const editor = (page: Page) => page.getByRole('textbox', { name: 'Story file' });
export const problems = (page: Page) => page.getByRole('region', { name: 'Problems' });
export const rehearsal = (page: Page) => page.getByRole('log', { name: 'Rehearsal' });

export async function write(page: Page, text: string) {
	await editor(page).click();
	await page.keyboard.press('ControlOrMeta+a');
	await page.keyboard.insertText(text);
}

export async function downloaded(page: Page, name: string) {
	const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
	return { name: download.suggestedFilename(), mimeType: '', buffer: readFileSync(await download.path()) };
}

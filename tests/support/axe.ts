import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/** In the whole page, or `within` a selector. It sets the clock going, since axe-core waits on timers. */
export async function violations(page: Page, within?: string) {
	await page.clock.resume();
	const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
	if (within) axe.include(within);
	return (await axe.analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`);
}

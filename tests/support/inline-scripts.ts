import { createHash } from 'node:crypto';

export function inlineScripts(page: string): string[] {
	return [...page.matchAll(/<script>(.*?)<\/script>/gs)].map(([, script]) => script);
}

/** What a Content-Security-Policy knows an inline script by. */
export function digest(script: string): string {
	return createHash('sha256').update(script).digest('base64');
}

/** Hands the player a file. Given as plain text, some browsers would add ".txt" to its name. */
export function download(name: string, content: BlobPart, type = 'application/octet-stream'): void {
	const href = URL.createObjectURL(new Blob([content], { type }));
	Object.assign(document.createElement('a'), { href, download: name }).click();
	// Safari asks before it reads the address, so the address has to outlive the click.
	addEventListener('pagehide', () => URL.revokeObjectURL(href), { once: true });
}

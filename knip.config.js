/** knip's own reading of a component misses its dynamic imports. */
function scriptsOf(component) {
	const scripts = [...component.matchAll(/<script([^]*?)>\n([^]*?)<\/script>/g)].map(
		([, attributes, script]) =>
			// An instance's exports are its methods, which are called and not imported.
			attributes.includes('module') ? script : script.replaceAll('\texport ', '\t')
	);
	const inMarkup =
		component
			.split('</script>')
			.at(-1)
			.match(/import\('[^']+'\)/g) ?? [];
	return [...scripts, ...inMarkup].join('\n');
}

const importsOf = (styles) =>
	[...styles.matchAll(/(?:@import |url\()('[^']+')/g)].map(([, path]) => `import ${path};`).join('\n');

export default {
	entry: [
		'src/hooks.ts',
		'src/tooling/{generate,draw-icons}.ts',
		'tests/{screenshots,saves/write,bench/*,support/install-browser}.ts',
		'tests/engines/{install,playwright.config,*.spec}.ts',
		'src/**/*.test-d.ts'
	],
	project: ['src/**/*.{ts,svelte,css}', 'tests/**/*.ts'],
	compilers: { svelte: scriptsOf, css: importsOf },
	// A type that an exported function takes or gives is part of what the file offers.
	ignoreExportsUsedInFile: { interface: true, type: true }
};

import { sveltekit } from '@sveltejs/kit/vite';
import tailwindcss from '@tailwindcss/vite';
import { defineConfig } from 'vite';
import { contentPlugin } from './src/tooling/content-plugin';

// The content plugin shares the game's source, whose imports have no file endings, so this file is always bundled.
process.env.VITE_CONFIG_NATIVE_IGNORE_WARNING = 'true';

export default defineConfig({ plugins: [contentPlugin(), tailwindcss(), sveltekit()] });

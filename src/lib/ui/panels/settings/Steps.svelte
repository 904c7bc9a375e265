<script lang="ts" generics="T">
	import { t } from '$lib/language';

	interface Props {
		label: string;
		/** By their English labels. */
		options: Record<string, T>;
		value: T;
		onchange: (value: T) => void;
	}

	const { label, options, value, onchange }: Props = $props();
	const name = $props.id();
</script>

<fieldset class="min-w-0">
	<legend class="mb-1">{label}</legend>
	<div class="flex flex-wrap gap-1.5">
		{#each Object.entries(options) as [text, option] (text)}
			<label
				class="btn relative flex-auto px-1.5 outline-offset-2 outline-moon has-checked:border-paper has-checked:bg-paper has-checked:font-bold has-checked:text-ink has-focus-visible:outline-2"
			>
				<input
					type="radio"
					{name}
					class="absolute -inset-px size-[calc(100%+2px)] cursor-pointer opacity-0"
					checked={option === value}
					onchange={() => onchange(option)}
				/>
				{t(text)}
			</label>
		{/each}
	</div>
</fieldset>

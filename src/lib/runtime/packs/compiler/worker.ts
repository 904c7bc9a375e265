import { jobs } from './jobs';

self.onmessage = ({ data: { job, args } }: MessageEvent<{ job: keyof typeof jobs; args: unknown[] }>) => {
	self.postMessage((jobs[job] as (...args: unknown[]) => unknown)(...args));
};

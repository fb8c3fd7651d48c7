import sassscript from 'sassscript/vite';

export default { plugins: [sassscript()] };

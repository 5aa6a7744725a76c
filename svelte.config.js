// Styles travel inside the components, so that they reach a shadow root under any CSP.
export default { compilerOptions: { runes: true, css: 'injected' } };

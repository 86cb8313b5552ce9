/** The site's worker. The build puts it in assets/runtime/, beside the files that it loads. */
import { answerRequests } from "./requests.js";

answerRequests((path) => fetch(new URL(path, location.href)));

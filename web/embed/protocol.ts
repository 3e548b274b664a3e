/** The type of the message in which an embed tells the page around it the `height` of its content. */
export const HEIGHT_MESSAGE = "circlet:height";
